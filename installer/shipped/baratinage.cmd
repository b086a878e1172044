@echo off
rem The baratinage command, run by the Python beside this file.
setlocal
rem Other programs, such as a GIS, set these for a Qt of their own.
set QT_PLUGIN_PATH=
set QT_QPA_PLATFORM_PLUGIN_PATH=
"%~dp0baratinage-runtime\python.exe" -B -c "import sys; sys.argv[0] = 'baratinage'; from baratinage_qt.cli.main import main; main()" %*
exit /b %errorlevel%
