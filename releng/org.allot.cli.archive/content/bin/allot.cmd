@echo off
rem Starts Allot's command line. JAVA_HOME chooses the Java, and ALLOT_OPTS holds options for it.
setlocal
set "ALLOT_JAVA=java.exe"
if defined JAVA_HOME set "ALLOT_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%ALLOT_JAVA%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
echo allot: error: No Java found. Install Java 17 or later, or set JAVA_HOME to it. 1>&2
exit /b 4

:run
"%ALLOT_JAVA%" "@%~dp0..\lib\java.options" %ALLOT_OPTS% -jar "%~dp0..\lib\allot.jar" %*
exit /b %ERRORLEVEL%
