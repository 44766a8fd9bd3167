@echo off
rem Starts jumpsweep on Windows: from the archive, or from a checkout after `mvn package`.
setlocal DisableDelayedExpansion

set "lib=%~dp0..\lib"
if exist "%~dp0build.sh" set "lib=%~dp0..\job\target"
if not exist "%lib%\jumpsweep-job.jar" goto unbuilt

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
"%java%" -version >nul 2>&1
if errorlevel 1 goto nojava

rem Java knows this option from version 17 on.
"%java%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 goto oldjava

set "jars=%lib%\jumpsweep-job.jar"
if defined HADOOP_CONF_DIR set "jars=%jars%;%HADOOP_CONF_DIR%"
if defined JUMPSWEEP_CLASSPATH set "jars=%jars%;%JUMPSWEEP_CLASSPATH%"
rem A backslash at the end would escape the closing quote.
if "%jars:~-1%"=="\" set "jars=%jars%."

rem The output is UTF-8. The console outlives this script, so it gets its own code page back.
rem Without a stdin of its own, chcp would swallow what is piped to jumpsweep.
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul') do set "page=%%p"
chcp 65001 <nul >nul

"%java%" "@%~dp0jvm.options" "@%~dp0startup.options" "-Djumpsweep.jar=%lib%\jumpsweep-job.jar" ^
  "-Djumpsweep.spark.jars=%lib%\spark\jars" "-Djumpsweep.classpath=%jars%" ^
  %JUMPSWEEP_JAVA_OPTS% -cp "%lib%\spark\jars\*;%jars%" ^
  org.jumpsweep.cli.Main %*
set "code=%ERRORLEVEL%"
chcp %page% <nul >nul
exit /b %code%

:unbuilt
echo jumpsweep: the job jar is missing. In a checkout, run: mvn -Dlauncher package 1>&2
exit /b 1

:nojava
echo jumpsweep: Java was not found. Install Java 17 or newer, and put it on PATH or set JAVA_HOME. 1>&2
exit /b 1

:oldjava
echo jumpsweep: "%java%" is older than Java 17. Install Java 17 or newer, and put it on PATH or set JAVA_HOME. 1>&2
exit /b 1
