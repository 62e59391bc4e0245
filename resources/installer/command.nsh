; The `fanno` command. WindowsApps is on every user's PATH already, so that is left as it is.
; The script holds no user name, which cmd.exe would read in another code page.
!define FANNO_COMMAND "$LOCALAPPDATA\Microsoft\WindowsApps\fanno.cmd"

!macro customInstall
  CreateDirectory "$LOCALAPPDATA\Microsoft\WindowsApps"
  WriteRegStr HKCU "Software\Fanno" "Home" "$INSTDIR"
  FileOpen $0 "${FANNO_COMMAND}" w
  FileWrite $0 '@echo off$\r$\nsetlocal$\r$\nset ELECTRON_RUN_AS_NODE=1$\r$\n'
  FileWrite $0 `for /f "tokens=2,*" %%a in ('reg query HKCU\Software\Fanno /v Home') do set "FANNO_HOME=%%b"$\r$\n`
  FileWrite $0 '"%FANNO_HOME%\${APP_EXECUTABLE_FILENAME}" "%FANNO_HOME%\resources\app\dist\node\fanno.js" %*$\r$\n'
  FileClose $0
!macroend

!macro customUnInstall
  Delete "${FANNO_COMMAND}"
  DeleteRegKey HKCU "Software\Fanno"
!macroend
