; The Windows installer, for Inno Setup 6.3 or newer. build.py defines Version and Bundle. Untested.

[Setup]
AppId=ScrewDesk
AppName=ScrewDesk
AppVersion={#Version}
DefaultDirName={autopf}\ScrewDesk
DisableProgramGroupPage=yes
PrivilegesRequired=lowest
PrivilegesRequiredOverridesAllowed=dialog
ArchitecturesAllowed=x64compatible
ArchitecturesInstallIn64BitMode=x64compatible
UninstallDisplayIcon={app}\screwdesk-window.exe
SolidCompression=yes
WizardStyle=modern

[Tasks]
Name: desktopicon; Description: "{cm:CreateDesktopIcon}"; Flags: unchecked

[InstallDelete]
; An older version's catalogues and libraries must not stay beside the new ones.
Type: filesandordirs; Name: "{app}\_internal"

[Files]
Source: "{#Bundle}\*"; DestDir: "{app}"; Flags: recursesubdirs ignoreversion

[Icons]
Name: "{autoprograms}\ScrewDesk"; Filename: "{app}\screwdesk-window.exe"
Name: "{autodesktop}\ScrewDesk"; Filename: "{app}\screwdesk-window.exe"; Tasks: desktopicon

[Run]
Filename: "{app}\screwdesk-window.exe"; Description: "{cm:LaunchProgram,ScrewDesk}"; Flags: nowait postinstall skipifsilent
