@echo off
rem Runs the command line, after building its jar if that is missing or older than the sources.
rem JAVA_HOME picks the JDK, and JAVA_OPTS adds to or overrides the JVM options.
setlocal
set "BS_ROOT=%~dp0"
set "BS_JAR=%BS_ROOT%cli\target\bernoulli-bs.jar"
set "BS_JAVA=java"
if defined JAVA_HOME set "BS_JAVA=%JAVA_HOME%\bin\java"

if not exist "%BS_JAR%" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:BS_ROOT; $built = (Get-Item -LiteralPath $env:BS_JAR).LastWriteTimeUtc; $sources = @(Get-Item pom.xml, core\pom.xml, report\pom.xml, cli\pom.xml) + @(Get-ChildItem -Recurse core\src\main, report\src\main, cli\src\main); if ($sources | Where-Object { $_.LastWriteTimeUtc -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
echo bernoulli-bs: building the jar (the first build also downloads Maven and the libraries) 1>&2
rem Each build has its own folder, so that two can start at once.
set "BS_SCRATCH=%BS_ROOT%cli\target\launcher-%RANDOM%-%TIME:~-2%"
pushd "%BS_ROOT%"
call .\mvnw.cmd -B -q -DjarOnly "-Dscratch=%BS_SCRATCH%" "-Dmaven.test.skip" package 1>&2 <nul
set "BS_STATUS=%ERRORLEVEL%"
popd
if "%BS_STATUS%"=="0" move /y "%BS_SCRATCH%\bernoulli-bs-cli\bernoulli-bs.jar" "%BS_JAR%" >nul || set "BS_STATUS=1"
if exist "%BS_SCRATCH%" rmdir /s /q "%BS_SCRATCH%"
if "%BS_STATUS%"=="0" goto run
echo bernoulli-bs: the build failed. It needs a JDK, 17 or newer, and the first time a network connection. 1>&2
exit /b 1

:run
"%BS_JAVA%" -XX:MaxRAMPercentage=75 %JAVA_OPTS% -jar "%BS_JAR%" %*
exit /b %ERRORLEVEL%
