@echo off
rem Runs Edgewise on Java 17 or later. JAVA_HOME chooses the Java, and JAVA_OPTS adds options for it.
setlocal

set "EDGEWISE_JAVA=java.exe"
if defined JAVA_HOME set "EDGEWISE_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%EDGEWISE_JAVA%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
echo edgewise: Java was not found; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 2

:run
"%EDGEWISE_JAVA%" -Xlog:disable -Dapfloat.cleanupAtExit=false %JAVA_OPTS% -jar "%~dp0..\lib\edgewise.jar" %*
exit /b %ERRORLEVEL%
