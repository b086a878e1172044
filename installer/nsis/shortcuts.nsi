; Adds a portable copy's Start menu entry and file association, or removes them.
; It asks which, unless given /add or /remove.

!include common.nsh
!insertmacro Describe "${PROGRAM} shortcuts"
!insertmacro LoadLanguages
!include desktop.nsh
Icon "${ICON}"
Caption "${PROGRAM}"
SilentInstall silent

!define ENTRY "${PROGRAM} (portable)"

!insertmacro Text Question \
  "Should this copy be in the Start menu, and open .baratin projects?$\n$\nYes adds both. No removes both." \
  "Cette copie doit-elle figurer au menu Démarrer et ouvrir les projets .baratin ?$\n$\nOui ajoute les deux. Non retire les deux." \
  "¿Debe esta copia aparecer en el menú Inicio y abrir los proyectos .baratin?$\n$\nSí añade ambas cosas. No las quita."

Section
  ${GetParameters} $0
  StrCmp $0 "/add" add
  StrCmp $0 "/remove" remove
  MessageBox MB_YESNOCANCEL|MB_ICONQUESTION "$(Question)" IDYES add IDNO remove
  Return
add:
  !insertmacro AddToDesktop "$EXEDIR" "${ENTRY}" "${PORTABLE_TYPE}"
  Return
remove:
  !insertmacro RemoveFromDesktop "${ENTRY}" "${PORTABLE_TYPE}" "${INSTALLED_TYPE}"
SectionEnd
