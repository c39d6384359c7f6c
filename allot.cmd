@echo off
rem Runs Allot from this checkout, and first builds it if the sources have changed.
setlocal
set "ALLOT_PRODUCT=cli"
if "%~1"=="workbench" if not "%~2"=="--help" if not "%~2"=="-h" set "ALLOT_PRODUCT=workbench"
if "%~1"=="workbench" if "%~2"=="--sirius" set "ALLOT_PRODUCT=sirius"
if defined JAVA_HOME set "PATH=%JAVA_HOME:"=%\bin;%PATH%"

set "ALLOT_BUILD="
pushd "%~dp0"
for /f %%b in ('java releng\windows\src\org\allot\windows\Checkout.java %ALLOT_PRODUCT%') do set "ALLOT_BUILD=%~dp0.launch\%%b"
popd
if not defined ALLOT_BUILD goto failed
if not "%ALLOT_PRODUCT%"=="cli" goto workbench
rem Without "call", which would expand the arguments again, the other script takes over for good.
"%ALLOT_BUILD%\bin\allot.cmd" %*

:workbench
if "%~2"=="--sirius" shift
if "%~2"=="--no-sirius" shift
"%ALLOT_BUILD%\allot-workbench.cmd" %2

:failed
echo allot: error: Cannot build. It takes Maven and a JDK 17 or later, on the PATH or in JAVA_HOME. 1>&2
exit /b 4
