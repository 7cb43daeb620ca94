@echo off
rem Runs fvgrad from an unpacked archive, or from a checkout, which it first builds if the sources have changed.
rem JAVA_HOME chooses the JDK. FVGRAD_OPTS adds to the options in config\java.options, such as -Xmx16g.
setlocal
set "FVGRAD_ROOT=%~dp0"
set "FVGRAD_JAR=%FVGRAD_ROOT%cli\target\fvgrad.jar"
set "FVGRAD_STAMP=%FVGRAD_ROOT%cli\target\fvgrad.built"
set "FVGRAD_JAVA=java"
if defined JAVA_HOME set "FVGRAD_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%FVGRAD_JAVA%" goto check
where /q java && if not defined JAVA_HOME goto check
>&2 echo error: Cannot find Java. Install a JDK 17 or newer, or correct JAVA_HOME.
exit /b 2

:check
if exist "%FVGRAD_ROOT%fvgrad.jar" set "FVGRAD_JAR=%FVGRAD_ROOT%fvgrad.jar" & goto run
if exist "%FVGRAD_ROOT%pom.xml" goto checkout
>&2 echo error: Cannot find fvgrad beside this launcher. Leave it in its folder, and add that to the PATH.
exit /b 2

:checkout
call :isBuilt && goto run
if not exist "%FVGRAD_ROOT%target" mkdir "%FVGRAD_ROOT%target" || exit /b 2

rem Windows lets one process at a time write to a file, which makes handle 9 a lock.
set /a FVGRAD_WAITED=0
:lock
set "FVGRAD_RESULT="
1>&2 2>nul (9>"%FVGRAD_ROOT%target\launcher.cmd.lock" call :build 2>&1)
if "%FVGRAD_RESULT%"=="built" goto run
if "%FVGRAD_RESULT%"=="failed" exit /b 2
if %FVGRAD_WAITED%==0 >&2 echo Waiting for another build of fvgrad...
set /a FVGRAD_WAITED+=1
if %FVGRAD_WAITED% gtr 900 exit /b 2
powershell -NoProfile -Command "Start-Sleep 1"
goto lock

:run
rem One solve of up to a few million cells is over before the optimising compiler has paid for itself.
set "FVGRAD_COMPILER="
if "%~1"=="solve" set "FVGRAD_COMPILER=-XX:TieredStopAtLevel=1"

rem Java does not start with two collectors. Where the user gives it options, try whether ours goes with them.
set FVGRAD_COLLECTOR="@%FVGRAD_ROOT%config\collector.options"
if not defined JAVA_TOOL_OPTIONS if not defined JDK_JAVA_OPTIONS if not defined _JAVA_OPTIONS if not defined FVGRAD_OPTS goto start
"%FVGRAD_JAVA%" %FVGRAD_COLLECTOR% %FVGRAD_OPTS% -version >nul 2>&1
if errorlevel 1 set "FVGRAD_COLLECTOR="

rem Java reads these two variables before the command line. Keep what it says of them off stdout.
if not defined JAVA_TOOL_OPTIONS if not defined JDK_JAVA_OPTIONS goto start
set JAVA_TOOL_OPTIONS=-Xlog:all=off:stdout -Xlog:all=warning:stderr %JAVA_TOOL_OPTIONS%

:start
"%FVGRAD_JAVA%" "@%FVGRAD_ROOT%config\java.options" %FVGRAD_COLLECTOR% %FVGRAD_COMPILER% %FVGRAD_OPTS% -jar "%FVGRAD_JAR%" %*
exit /b %errorlevel%

:isBuilt
if not exist "%FVGRAD_JAR%" exit /b 1
if not exist "%FVGRAD_STAMP%" exit /b 1
powershell -NoProfile -Command "Set-Location -LiteralPath $env:FVGRAD_ROOT; $built = (Get-Item -LiteralPath $env:FVGRAD_STAMP).LastWriteTime; $sources = @(Get-Item pom.xml, *\pom.xml, examples\*.toml) + @(Resolve-Path *\src\main | Get-ChildItem -Recurse); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
exit /b %errorlevel%

:build
set "FVGRAD_RESULT=built"
call :isBuilt && exit /b 0
set "FVGRAD_RESULT=failed"
where /q mvn || (echo error: Cannot find mvn. Install Maven 3.8.7 or newer to build fvgrad.& exit /b 2)
echo Building fvgrad...
if exist "%FVGRAD_STAMP%" del "%FVGRAD_STAMP%"
echo.>"%FVGRAD_ROOT%target\fvgrad.building"
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip --file "%FVGRAD_ROOT%pom.xml" --projects cli --also-make package
if errorlevel 1 (echo error: The build failed; Maven's messages are above.& exit /b 2)
move /y "%FVGRAD_ROOT%target\fvgrad.building" "%FVGRAD_STAMP%" >nul
set "FVGRAD_RESULT=built"
exit /b 0
