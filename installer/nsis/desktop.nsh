; The Start menu entry and the project file association, for this user alone.
; An installed copy and a portable one each have their own, so that removing one leaves the other working.

!define INSTALLED_TYPE "BaRatinAGEQt.Project"
!define PORTABLE_TYPE "BaRatinAGEQt.PortableProject"
!define CLASSES "Software\Classes"
!define SUFFIX_KEY "${CLASSES}\.baratin"

!insertmacro Text ProjectType "${PROGRAM} project" "Projet ${PROGRAM}" "Proyecto de ${PROGRAM}"
!insertmacro Text Purpose "Rating curves and their uncertainty" \
  "Courbes de tarage et leur incertitude" "Curvas de gasto y su incertidumbre"

!macro RefreshExplorer
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)" ; SHCNE_ASSOCCHANGED
!macroend

!macro AddToDesktop FOLDER ENTRY TYPE
  SetOutPath "$DOCUMENTS" ; where the shortcut starts
  CreateShortcut "$SMPROGRAMS\${ENTRY}.lnk" "${FOLDER}\${LAUNCHER}" "" "${FOLDER}\${LAUNCHER}" 0 \
    SW_SHOWNORMAL "" "$(Purpose)"
  WriteRegStr HKCU "${CLASSES}\${TYPE}" "" "$(ProjectType)"
  WriteRegStr HKCU "${CLASSES}\${TYPE}\DefaultIcon" "" '"${FOLDER}\${LAUNCHER}",0'
  WriteRegStr HKCU "${CLASSES}\${TYPE}\shell\open\command" "" '"${FOLDER}\${LAUNCHER}" "%1"'
  WriteRegStr HKCU "${SUFFIX_KEY}" "" "${TYPE}"
  !insertmacro RefreshExplorer
!macroend

!macro RemoveFromDesktop ENTRY TYPE OTHER_TYPE
  Delete "$SMPROGRAMS\${ENTRY}.lnk"
  DeleteRegKey HKCU "${CLASSES}\${TYPE}"
  ReadRegStr $0 HKCU "${SUFFIX_KEY}" ""
  ${If} $0 == "${TYPE}"
    ReadRegStr $0 HKCU "${CLASSES}\${OTHER_TYPE}" ""
    ${If} $0 == ""
      DeleteRegValue HKCU "${SUFFIX_KEY}" ""
      DeleteRegKey /ifempty HKCU "${SUFFIX_KEY}"
    ${Else}
      WriteRegStr HKCU "${SUFFIX_KEY}" "" "${OTHER_TYPE}"
    ${EndIf}
  ${EndIf}
  !insertmacro RefreshExplorer
!macroend
