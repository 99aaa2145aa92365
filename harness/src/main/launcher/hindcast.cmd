@echo off
rem Runs Hindcast from the unpacked archive. JAVA_HOME picks the JDK, and JAVA_OPTS adds JVM options.
setlocal
set "HINDCAST_JAVA=java"
if defined JAVA_HOME set "HINDCAST_JAVA=%JAVA_HOME%\bin\java"
"%HINDCAST_JAVA%" "@%~dp0jvm.options" %JAVA_OPTS% -jar "%~dp0hindcast.jar" %*
exit /b %ERRORLEVEL%
