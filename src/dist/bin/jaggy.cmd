@echo off
rem Starts jaggy. JAVA_HOME picks the JDK, and JAVA_OPTS adds JVM options such as -Xmx4g.
setlocal DisableDelayedExpansion
set "JAGGY_LIB=%~dp0..\lib"

set "JAGGY_JAVA=java"
if not defined JAVA_HOME goto found
set "JAGGY_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%JAGGY_JAVA%" goto found
rem The quotes keep an ampersand in the value from starting a command.
>&2 echo jaggy: error: no Java found in JAVA_HOME, which is "%JAVA_HOME:"=%"; it must be the JDK's folder, which holds bin\java.exe, so correct it or unset it
exit /b 2
:found

rem jaggy prints commands to run, which start as this one did.
set "JAGGY_CALLED=%~0"
for %%f in ("%~nx0") do if /i "%%~$PATH:f"=="%~f0" set "JAGGY_CALLED=%~n0"

rem The tuning gives way to a collector that the user chose.
setlocal EnableDelayedExpansion
set "options=- !JAVA_OPTS! !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !_JAVA_OPTIONS!"
set "options=%options:"=%"
set "serial=+"
if not "%options:+UseG1GC=%"=="%options%" set "serial=-"
if not "%options:+UseParallelGC=%"=="%options%" set "serial=-"
if not "%options:+UseZGC=%"=="%options%" set "serial=-"
if not "%options:+UseShenandoahGC=%"=="%options%" set "serial=-"
endlocal & set "JAGGY_SERIAL=%serial%"
set JAGGY_TUNING="@%JAGGY_LIB%\jaggy.flags" -XX:%JAGGY_SERIAL%UseSerialGC

:run
rem Standard output may be an image, so the JVM must not write there.
"%JAGGY_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr %JAGGY_TUNING% %JAVA_OPTS% "-Djaggy.command=%JAGGY_CALLED%" -jar "%JAGGY_LIB%\jaggy.jar" %*
set "JAGGY_STATUS=%ERRORLEVEL%"
if %JAGGY_STATUS% equ 0 exit /b 0
if %JAGGY_STATUS% equ 2 exit /b 2

rem A JVM that cannot start exits with 1, which means that images differ. A trial tells which it was.
"%JAGGY_JAVA%" %JAGGY_TUNING% %JAVA_OPTS% --dry-run -jar "%JAGGY_LIB%\jaggy.jar" >nul 2>&1
if %ERRORLEVEL% equ 0 exit /b %JAGGY_STATUS%

rem A JVM that refuses only the tuning runs without it.
if not defined JAGGY_TUNING goto failed
set "JAGGY_TUNING="
"%JAGGY_JAVA%" %JAVA_OPTS% --dry-run -jar "%JAGGY_LIB%\jaggy.jar" >nul 2>&1
if %ERRORLEVEL% equ 0 goto run

:failed
>&2 echo jaggy: error: Java could not start; check JAVA_OPTS, and that "%JAGGY_JAVA%" is version 17 or later
exit /b 2
