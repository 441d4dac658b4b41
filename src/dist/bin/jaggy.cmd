@echo off
rem Starts jaggy. JAVA_HOME picks the JDK, and JAVA_OPTS adds JVM options such as -Xmx4g.
setlocal
set "JAGGY_JAVA=java"
if defined JAVA_HOME set "JAGGY_JAVA=%JAVA_HOME%\bin\java.exe"
"%JAGGY_JAVA%" -XX:+DisplayVMOutputToStderr %JAVA_OPTS% -jar "%~dp0..\lib\jaggy.jar" %*
if %ERRORLEVEL% equ 0 exit /b 0
if %ERRORLEVEL% equ 9009 exit /b 2
if %ERRORLEVEL% neq 1 exit /b %ERRORLEVEL%
rem A JVM that cannot start also exits with 1, which means that images differ.
"%JAGGY_JAVA%" %JAVA_OPTS% --dry-run -jar "%~dp0..\lib\jaggy.jar" >nul 2>&1 || exit /b 2
exit /b 1
