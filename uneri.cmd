@echo off
rem Runs Uneri. In a checkout, it first builds the jar if that is missing; after a change, delete the jar.
rem JAVA_HOME chooses the Java; UNERI_JAVA_OPTS adds options for it.
setlocal
set "here=%~dp0"

set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if exist "%java%" goto found
where /q java.exe || goto nojava
set "java=java.exe"

:found
set "jar=%here%lib\uneri.jar"
if not exist "%here%pom.xml" goto run
set "jar=%here%cli\target\uneri.jar"
if exist "%jar%" goto run
echo uneri: building, which is needed only once 1>&2
call mvn -B -q -f "%here%pom.xml" -Dquick -DjarOnly -Dmaven.test.skip=true package 1>&2 || goto nobuild

:run
"%java%" "@%here%config\java.options" %UNERI_JAVA_OPTS% -jar "%jar%" %*
exit /b %errorlevel%

:nojava
echo uneri: Java 17 or later is needed. Install it, or set JAVA_HOME. 1>&2
exit /b 1

:nobuild
echo uneri: the build failed. It needs Maven and a JDK 17 or later. 1>&2
exit /b 1
