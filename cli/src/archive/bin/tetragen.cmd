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
rem Java does not start with two collectors. These variables may name one, and cmd cannot search them safely.
set "tetragen_collector=-XX:+UseSerialGC"
if defined JAVA_TOOL_OPTIONS set "tetragen_collector="
if defined JDK_JAVA_OPTIONS set "tetragen_collector="
if defined _JAVA_OPTIONS set "tetragen_collector="
"%java%" %tetragen_collector% -XX:-UsePerfData "-Dtetragen.library=%~dp0..\library" -jar "%~dp0..\tetragen.jar" %*
exit /b %ERRORLEVEL%
