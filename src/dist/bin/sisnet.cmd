@echo off
rem Runs sisnet on Windows, where it is untested. JAVA_HOME picks the Java, and SISNET_JAVA_OPTS adds JVM flags.
setlocal
set "SISNET_JAVA=java"
if defined JAVA_HOME set "SISNET_JAVA=%JAVA_HOME%\bin\java.exe"
"%SISNET_JAVA%" -version >nul 2>&1
if errorlevel 1 goto missing
"%SISNET_JAVA%" -XX:MaxRAMPercentage=70 -Xlog:disable -XX:+DisplayVMOutputToStderr "-Dsisnet.launcher=%~f0" %SISNET_JAVA_OPTS% -jar "%~dp0..\lib\sisnet-cli.jar" %*
exit /b %errorlevel%

:missing
echo sisnet: Java is missing: install a JDK 25 or newer, or set JAVA_HOME 1>&2
exit /b 2
