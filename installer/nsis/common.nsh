; What the three programs share. steps/packing.py defines PROGRAM, VERSION, ICON, OUTPUT and the files' names.

Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
Name "${PROGRAM}"
OutFile "${OUTPUT}"

!include FileFunc.nsh
!include LogicLib.nsh

!macro Describe DESCRIPTION
  VIProductVersion "${NUMERIC_VERSION}"
  VIAddVersionKey /LANG=0 ProductName "${PROGRAM}"
  VIAddVersionKey /LANG=0 ProductVersion "${VERSION}"
  VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
  VIAddVersionKey /LANG=0 FileDescription "${DESCRIPTION}"
  VIAddVersionKey /LANG=0 LegalCopyright "The ${PROGRAM} contributors, MIT licence"
!macroend

; Windows' own language chooses among them, and English stands in for any other.
!macro LoadLanguages
  LoadLanguageFile "${NSISDIR}\Contrib\Language files\English.nlf"
  LoadLanguageFile "${NSISDIR}\Contrib\Language files\French.nlf"
  LoadLanguageFile "${NSISDIR}\Contrib\Language files\Spanish.nlf"
!macroend

!macro Text NAME ENGLISH FRENCH SPANISH
  LangString ${NAME} ${LANG_ENGLISH} "${ENGLISH}"
  LangString ${NAME} ${LANG_FRENCH} "${FRENCH}"
  LangString ${NAME} ${LANG_SPANISH} "${SPANISH}"
!macroend
