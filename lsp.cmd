@echo off
rem Runs Define LSP from a checkout, and builds it first when the sources are newer than the build.
setlocal
set "LSP_ROOT=%~dp0"
set "LSP_JAR=%LSP_ROOT%server\target\define-lsp.jar"

if not exist "%LSP_JAR%" goto build
powershell -NoProfile -NonInteractive -Command "$built = (Get-Item -LiteralPath $env:LSP_JAR).LastWriteTime; $sources = 'pom.xml','server\pom.xml','server\src\main','schemas' | ForEach-Object { Join-Path $env:LSP_ROOT $_ }; if (Get-ChildItem -LiteralPath $sources -Recurse | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }" <nul
if not errorlevel 1 goto run

:build
where mvn >nul 2>&1
if errorlevel 1 (
  echo lsp: Maven is needed to build Define LSP. Install it, so that mvn is on the PATH. 1>&2
  exit /b 2
)
echo lsp: building; the first time takes a minute 1>&2
if exist "%LSP_JAR%" del "%LSP_JAR%"
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip -f "%LSP_ROOT%pom.xml" -pl server package 1>&2 <nul
if errorlevel 1 (
  echo lsp: The build failed. It needs a JDK 17 or later; see Maven's messages above. 1>&2
  exit /b 2
)

:run
rem Without "call", which would expand the arguments a second time.
"%LSP_ROOT%release\bin\lsp.cmd" %*
