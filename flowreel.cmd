@echo off
rem Runs the flowreel command. A bundle has its own Java. A checkout uses JAVA_HOME or the java on the PATH, and is built
rem if it has no jar. The shell script beside this is the same for Linux and macOS, and says why each option is given.
rem   FLOWREEL_JAVA_HOME  the JDK to use in place of that
rem   FLOWREEL_OPTS       options for java, such as -Xmx8g
setlocal DisableDelayedExpansion
set "fr_root=%~dp0"
set "fr_target=%fr_root%lib"
set "fr_home=%fr_root%runtime"
if exist "%fr_root%pom.xml" set "fr_target=%fr_root%cli\target"
if exist "%fr_root%pom.xml" set "fr_home=%JAVA_HOME%"
if defined FLOWREEL_JAVA_HOME set "fr_home=%FLOWREEL_JAVA_HOME%"
set "fr_jar=%fr_target%\flowreel.jar"
if not exist "%fr_root%pom.xml" if not exist "%fr_jar%" goto packed
set "fr_java=java"
if defined fr_home set "fr_java=%fr_home%\bin\java.exe"
if defined fr_home if not exist "%fr_java%" goto no_java

if exist "%fr_jar%" goto built
echo Building Flowreel. This happens once, and takes a minute or so. 1>&2
if defined fr_home set "JAVA_HOME=%fr_home%"
pushd "%fr_root%"
call mvn -B -q -Dmaven.test.skip -pl cli -am package <nul 1>&2
popd
if not exist "%fr_jar%" goto not_built

:built
set "fr_tuning=-XX:+UseParallelGC -XX:+UseCondCardMark -XX:InlineSmallCode=1000 -XX:MaxRAMPercentage=70 -XX:-UsePerfData -Xshare:auto -Xlog:disable -Dsun.misc.unsafe.memory.access=allow"
for %%F in ("%fr_jar%") do set "fr_archive=%fr_target%\flowreel-%%~zF.jsa"
if exist "%fr_archive%" goto run
rem An empty archive is made first, so that a folder that cannot be written, or a failure, is not tried again each time.
copy nul "%fr_archive%" >nul 2>&1
if not exist "%fr_archive%" goto run
echo Getting ready. This happens once, and takes a few seconds. 1>&2
set "fr_scratch=%fr_target%\rehearsal-%RANDOM%"
mkdir "%fr_scratch%"
setlocal
set "XDG_CACHE_HOME=%fr_scratch%"
"%fr_java%" %fr_tuning% "-XX:ArchiveClassesAtExit=%fr_scratch%\classes.jsa" -cp "%fr_jar%" io.flowreel.cli.internal.starting.Rehearsal "%fr_scratch%" <nul >nul 2>&1
endlocal
move /y "%fr_scratch%\classes.jsa" "%fr_archive%" >nul 2>&1
rmdir /s /q "%fr_scratch%"

:run
set "fr_size="
for %%C in (animate check report) do if "%~1"=="%%C" if not exist "%~2\*" set "fr_size=%~z2"
if not defined fr_size set "fr_size=8000000"
set "fr_quick=-XX:TieredStopAtLevel=1 -XX:Tier3InvocationThreshold=1000 -XX:Tier3BackEdgeThreshold=10000 -Xmn64m"
if "%~1"=="demo" set "fr_size=0"
if not "%~1"=="run" goto start
"%fr_java%" %fr_tuning% %fr_quick% -cp "%fr_jar%" io.flowreel.cli.internal.starting.ShortRuns %* <nul >nul 2>&1
if %ERRORLEVEL% EQU 0 set "fr_size=0"

:start
if %fr_size% LSS 8000000 set "fr_tuning=%fr_tuning% %fr_quick%"
rem The arguments are passed on outside any brackets and with no call, so that a ^< or a %% in quotes is read only once.
"%fr_java%" %fr_tuning% "-XX:SharedArchiveFile=%fr_archive%" %FLOWREEL_OPTS% -jar "%fr_jar%" %*
exit /b %ERRORLEVEL%

:packed
echo Flowreel's other files are not beside this one. Right-click the zip, choose Extract All, and run it from there. 1>&2
exit /b 2

:no_java
echo There is no "%fr_java%". Name the folder of JDK 17 or newer in FLOWREEL_JAVA_HOME. 1>&2
exit /b 2

:not_built
echo The build failed. It needs JDK 17 or newer, and Maven 3.8 or newer on the PATH. 1>&2
exit /b 2
