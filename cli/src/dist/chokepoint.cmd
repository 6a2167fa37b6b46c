@echo off
rem Runs Chokepoint. JAVA_HOME picks the Java, 17 or later; CHOKEPOINT_OPTS adds JVM options.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

rem Java 19 and later keep a class-data archive by themselves; older ones skip these options.
set SHARING=
if defined LOCALAPPDATA set SHARING=-XX:+IgnoreUnrecognizedVMOptions -XX:+AutoCreateSharedArchive "-XX:SharedArchiveFile=%LOCALAPPDATA%\chokepoint.jsa"

"%JAVA%" -XX:MaxRAMPercentage=75 -XX:-UsePerfData -XX:+DisplayVMOutputToStderr -Xshare:auto -Xlog:disable %SHARING% %JAVA_OPTS% %CHOKEPOINT_OPTS% -jar "%~dp0..\lib\chokepoint.jar" %*
exit /b %ERRORLEVEL%
