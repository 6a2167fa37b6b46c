@echo off
rem Runs Chokepoint. JAVA_HOME picks the Java, 17 or later; CHOKEPOINT_OPTS adds JVM options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
set "JAR=%~dp0..\lib\chokepoint.jar"
set "OPTIONS=-XX:MaxRAMPercentage=75 -XX:-UsePerfData -XX:+DisplayVMOutputToStderr -Xlog:disable"
set "OPTIONS=%OPTIONS% -XX:+SuppressFatalErrorMessage -XX:+UnlockDiagnosticVMOptions"
set "OPTIONS=%OPTIONS% -XX:ArchiveRelocationMode=0 -XX:Tier3BackEdgeThreshold=4000"

rem The first run saves the classes that a rehearsal loads. Java ignores them if they are stale.
set "SHARING="
if not defined LOCALAPPDATA goto run
for %%J in ("%JAR%") do set "CLASSES=%LOCALAPPDATA%\chokepoint-%%~zJ.jsa"
if not exist "%CLASSES%" "%JAVA%" %OPTIONS% "-XX:ArchiveClassesAtExit=%CLASSES%" -cp "%JAR%" dev.chokepoint.cli.Rehearsal "%CLASSES%.csv" <nul >nul 2>&1
if exist "%CLASSES%.csv" del "%CLASSES%.csv"
if exist "%CLASSES%" set SHARING="-XX:SharedArchiveFile=%CLASSES%"

:run
"%JAVA%" %OPTIONS% %SHARING% %JAVA_OPTS% %CHOKEPOINT_OPTS% -cp "%JAR%" dev.chokepoint.cli.Main %*
exit /b %ERRORLEVEL%
