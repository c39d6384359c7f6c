@echo off
rem Runs Maven on this checkout: build verify
setlocal
cd /d "%~dp0"
for /f %%v in (.mvn\maven.version) do set "ALLOT_VERSION=%%v"
set "ALLOT_CACHE=%LOCALAPPDATA%\maven-dist"
set "ALLOT_MAVEN=%ALLOT_CACHE%\apache-maven-%ALLOT_VERSION%\bin\mvn.cmd"
if not exist "%ALLOT_MAVEN%" call :fetch
if not exist "%ALLOT_MAVEN%" goto missing
if "%~1"=="" (call "%ALLOT_MAVEN%" verify) else call "%ALLOT_MAVEN%" %*
exit /b %ERRORLEVEL%

:missing
echo build: Cannot fetch Maven %ALLOT_VERSION%. Install Maven and a JDK 17 or later, and put mvn on the PATH. 1>&2
exit /b 1

rem Tycho needs Maven 3.9. Any installed Maven can fetch it, with the user's mirrors and proxies.
:fetch
set "ALLOT_STAGING=%ALLOT_CACHE%\fetch.%RANDOM%"
rem Should the cache lie in a checkout, .mvn keeps the installed Maven from reading its settings.
mkdir "%ALLOT_STAGING%\.mvn"
if errorlevel 1 exit /b 1
pushd "%ALLOT_STAGING%"
call mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.7.0:unpack "-Dartifact=org.apache.maven:apache-maven:%ALLOT_VERSION%:zip:bin" "-DoutputDirectory=." 1>&2
if not errorlevel 1 move "apache-maven-%ALLOT_VERSION%" "%ALLOT_CACHE%" >nul
popd
rmdir /s /q "%ALLOT_STAGING%"
exit /b 0
