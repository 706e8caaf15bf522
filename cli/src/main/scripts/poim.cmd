@echo off
rem Starts POIM from its distribution. JAVA_HOME picks the JDK, and JAVA_OPTS reaches the JVM.
setlocal
set "POIM_JAVA=java"
if defined JAVA_HOME set "POIM_JAVA=%JAVA_HOME%\bin\java"
"%POIM_JAVA%" "@%~dp0jvm.options" %JAVA_OPTS% -cp "%~dp0..\lib\*" dev.poim.cli.Main %*
exit /b %ERRORLEVEL%
