@echo off
rem Runs the command line from an unpacked archive.
setlocal DisableDelayedExpansion

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME if exist "%java%" goto run
if not defined JAVA_HOME where /q java && goto run
echo tetragen: Java not found; install Java 17 or newer, or set JAVA_HOME 1>&2
exit /b 3

:run
"%java%" -XX:+UseSerialGC -XX:-UsePerfData "-Dtetragen.library=%~dp0..\library" -jar "%~dp0..\tetragen.jar" %*
exit /b %ERRORLEVEL%
