; The Windows installer, for NSIS 3. installer.py defines VERSION, BUNDLE and OUTPUT.
; All goes into the user's own folder and registry, so it needs no administrator.

; A 64-bit installer also runs under a Wine without 32-bit support. Only Debian's NSIS can make one.
!if /FileExists "${NSISDIR}/Stubs/lzma_solid-amd64-unicode"
  Target amd64-unicode
!else
  Unicode true
!endif
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma
Name "ScrewDesk ${VERSION}"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\ScrewDesk"

!include LogicLib.nsh
!include MUI2.nsh

!define WINDOW "$INSTDIR\screwdesk-window.exe"
!define CLASSES "Software\Classes"
!define PROJECT "ScrewDesk.Project"
!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\ScrewDesk"
!define MUI_FINISHPAGE_RUN "${WINDOW}"

InstallDirRegKey HKCU "${ENTRY}" InstallLocation

!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE German

LangString ProjectKind ${LANG_ENGLISH} "ScrewDesk project"
LangString ProjectKind ${LANG_GERMAN} "ScrewDesk-Projekt"
LangString Running ${LANG_ENGLISH} "ScrewDesk is running. Save your work and close it."
LangString Running ${LANG_GERMAN} "ScrewDesk läuft noch. Bitte speichern und schließen."

; Other programs use YAML too. ScrewDesk joins "Open with", and opens on a double click only where no other does.
!macro Tie SUFFIX
  WriteRegStr HKCU "${CLASSES}\${SUFFIX}\OpenWithProgids" "${PROJECT}" ""
  ReadRegStr $0 HKCR "${SUFFIX}" ""
  ${If} $0 == ""
    WriteRegStr HKCU "${CLASSES}\${SUFFIX}" "" "${PROJECT}"
  ${EndIf}
!macroend

!macro Untie SUFFIX
  DeleteRegValue HKCU "${CLASSES}\${SUFFIX}\OpenWithProgids" "${PROJECT}"
  ReadRegStr $0 HKCU "${CLASSES}\${SUFFIX}" ""
  ${If} $0 == "${PROJECT}"
    DeleteRegValue HKCU "${CLASSES}\${SUFFIX}" ""
  ${EndIf}
!macroend

!macro TellExplorer
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

; Only the program's own files, since the user may have chosen a folder that holds others.
!macro RemoveProgram
  ${If} ${FileExists} "$INSTDIR\screwdesk.exe"
    ${Do}
      ClearErrors
      Delete "${WINDOW}"
      Delete "$INSTDIR\screwdesk.exe"
      ${IfNot} ${Errors}
        ${Break}
      ${EndIf}
      MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(Running)" /SD IDCANCEL IDRETRY +2
      Abort
    ${Loop}
    RMDir /r "$INSTDIR\_internal"
    RMDir /r "$INSTDIR\licences"
    RMDir /r "$INSTDIR\manual"
  ${EndIf}
!macroend

Section
  !insertmacro RemoveProgram ; an older version's catalogues and libraries must not stay beside the new ones
  SetOutPath "$INSTDIR"
  File /r "${BUNDLE}\*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  CreateShortcut "$SMPROGRAMS\ScrewDesk.lnk" "${WINDOW}"

  WriteRegStr HKCU "${CLASSES}\${PROJECT}" "" "$(ProjectKind)"
  WriteRegStr HKCU "${CLASSES}\${PROJECT}\DefaultIcon" "" "${WINDOW},0"
  WriteRegStr HKCU "${CLASSES}\${PROJECT}\shell\open\command" "" '"${WINDOW}" "%1"'
  !insertmacro Tie .yaml
  !insertmacro Tie .yml
  !insertmacro TellExplorer

  WriteRegStr HKCU "${ENTRY}" DisplayName ScrewDesk
  WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${ENTRY}" DisplayIcon "${WINDOW}"
  WriteRegStr HKCU "${ENTRY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegDWORD HKCU "${ENTRY}" NoModify 1
  WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
SectionEnd

; The user's catalogues and settings lie elsewhere, and stay.
Section Uninstall
  !insertmacro RemoveProgram
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\ScrewDesk.lnk"
  !insertmacro Untie .yaml
  !insertmacro Untie .yml
  DeleteRegKey HKCU "${CLASSES}\${PROJECT}"
  DeleteRegKey HKCU "${ENTRY}"
  !insertmacro TellExplorer
SectionEnd
