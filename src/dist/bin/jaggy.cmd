@echo off
rem Starts jaggy. JAVA_HOME picks the JDK, and JAVA_OPTS adds JVM options such as -Xmx4g.
setlocal
set "JAGGY_JAVA=java"
if defined JAVA_HOME set "JAGGY_JAVA=%JAVA_HOME%\bin\java.exe"
"%JAGGY_JAVA%" %JAVA_OPTS% -jar "%~dp0..\lib\jaggy.jar" %*
exit /b %ERRORLEVEL%
