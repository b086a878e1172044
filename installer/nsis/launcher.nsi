; Opens the window, with no console, from wherever its folder lies. Its arguments are passed on.

!include common.nsh
!insertmacro Describe "${PROGRAM}"
!insertmacro LoadLanguages
Icon "${ICON}"
SilentInstall silent

!insertmacro Text Incomplete \
  "${PROGRAM} cannot start its files in the folder ${RUNTIME}. Extract the whole zip first, or install again." \
  "${PROGRAM} ne peut pas lancer ses fichiers du dossier ${RUNTIME}. Extrayez d’abord tout le zip, ou réinstallez." \
  "${PROGRAM} no puede iniciar sus archivos de la carpeta ${RUNTIME}. Extraiga primero todo el zip o vuelva a instalar."

Section
  ${GetParameters} $0
  ClearErrors
  ; -B: nothing is ever written into the program's folder.
  Exec '"$EXEDIR\${RUNTIME}\pythonw.exe" -B "$EXEDIR\${RUNTIME}\start.py" $0'
  ${If} ${Errors}
    MessageBox MB_OK|MB_ICONSTOP "$(Incomplete)"
    SetErrorLevel 2
  ${EndIf}
SectionEnd
