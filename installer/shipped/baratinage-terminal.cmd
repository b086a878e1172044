@echo off
rem Opens a terminal that knows the baratinage command. The user's own PATH is left alone.
setlocal
set "PATH=%~dp0;%PATH%"
"%ComSpec%" /k baratinage --help
