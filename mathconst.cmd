@echo off
rem Runs the mathconst command. In a checkout, it first builds the JAR if that is missing or older than its sources.
rem JAVA_HOME chooses the JDK, and JAVA_OPTS gives it options.
setlocal DisableDelayedExpansion
set "MATHCONST_ROOT=%~dp0"
set "MATHCONST_JAR=%~dp0generator-cli\target\mathconst.jar"
set "MATHCONST_JAVA=java"
if defined JAVA_HOME set "MATHCONST_JAVA=%JAVA_HOME%\bin\java.exe"

if exist "%~dp0pom.xml" goto checkout
set "MATHCONST_JAR=%~dp0..\lib\mathconst.jar"
goto run

:checkout
if not exist "%MATHCONST_JAR%" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:MATHCONST_ROOT; $built = (Get-Item -LiteralPath $env:MATHCONST_JAR).LastWriteTimeUtc; $sources = @(Get-Item pom.xml, generator\pom.xml, generator-cli\pom.xml) + @(Get-ChildItem generator\src\main, generator-cli\src\main -Recurse); if ($sources | Where-Object { $_.LastWriteTimeUtc -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
echo mathconst: building "%MATHCONST_JAR%" 1>&2
pushd "%MATHCONST_ROOT%"
call mvn -B -q -pl generator-cli -am -Dmaven.test.skip=true -Dmaven.javadoc.skip=true -Dmaven.source.skip=true package <nul 1>&2
set "MATHCONST_STATUS=%ERRORLEVEL%"
popd
if not "%MATHCONST_STATUS%"=="0" (
    echo mathconst: the build failed; it needs JDK 17 and Maven 3.8, or later ones 1>&2
    exit /b 1
)
powershell -NoProfile -NonInteractive -Command "(Get-Item -LiteralPath $env:MATHCONST_JAR).LastWriteTime = Get-Date" <nul

:run
rem The serial collector takes less memory for this work; options of your own may choose another.
if not defined JAVA_OPTS if not defined JAVA_TOOL_OPTIONS if not defined JDK_JAVA_OPTIONS if not defined _JAVA_OPTIONS set "JAVA_OPTS=-XX:+UseSerialGC"
"%MATHCONST_JAVA%" %JAVA_OPTS% -jar "%MATHCONST_JAR%" %*
exit /b %ERRORLEVEL%
