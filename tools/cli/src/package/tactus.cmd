@echo off
rem The tactus command for Windows. Its options for the JVM are those of bin/tactus.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME (if not exist "%java%" goto nojava) else (where /q java || goto nojava)
"%java%" -XX:+UseSerialGC -Xms32m -XX:FreqInlineSize=50 -XX:InlineSmallCode=500 -XX:MaxInlineLevel=4 %TACTUS_JAVA_OPTS% -cp "%~dp0..\lib\*" tactus.benchmarks.cli.Tactus %*
exit /b %errorlevel%

:nojava
echo tactus: Java was not found; install Java 17 or later, or set JAVA_HOME 1>&2
exit /b 1
