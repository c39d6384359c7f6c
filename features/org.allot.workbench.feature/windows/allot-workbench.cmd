@echo off
rem Starts Allot's workbench: allot-workbench [FILE]
rem JAVA_HOME chooses the Java, ALLOT_OPTS holds options for it, ALLOT_WORKSPACE names the workspace.
setlocal
set "ALLOT_FILE=%~f1"
if not "%~1"=="" if not exist "%~1" goto missing
if not defined ALLOT_WORKSPACE set "ALLOT_WORKSPACE=%USERPROFILE%\allot-workspace"
set "ALLOT_JAVA=java.exe"
if defined JAVA_HOME set "ALLOT_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%ALLOT_JAVA%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
echo allot: error: No Java found. Install Java 17 or later, or set JAVA_HOME to it. 1>&2
pause
exit /b 4

:missing
echo allot: error: No such file: "%~1" 1>&2
exit /b 2

:run
pushd "%~dp0plugins"
for %%j in (org.eclipse.equinox.launcher_*.jar) do set "ALLOT_LAUNCHER=%~dp0plugins\%%j"
popd
"%ALLOT_JAVA%" --enable-native-access=ALL-UNNAMED -Dallot.standalone=true "-Dallot.open=%ALLOT_FILE%" %ALLOT_OPTS% -jar "%ALLOT_LAUNCHER%" -nosplash -data "%ALLOT_WORKSPACE%\."
rem Eclipse asks for a restart with the exit status 23 after an installation, and 24 for its Restart command.
if not %ERRORLEVEL%==23 if not %ERRORLEVEL%==24 exit /b %ERRORLEVEL%
set "ALLOT_FILE="
goto run
