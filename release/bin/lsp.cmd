@echo off
setlocal
set "LSP_JAVA=java"
if defined JAVA_HOME set "LSP_JAVA=%JAVA_HOME%\bin\java"
"%LSP_JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo lsp: Java 17 or later is needed. Install it, or set JAVA_HOME. 1>&2
  exit /b 2
)
"%LSP_JAVA%" "@%~dp0..\config\jvm.options" -XX:+AutoCreateSharedArchive "-XX:SharedArchiveFile=%TEMP%\define-lsp.jsa" -jar "%~dp0..\lib\define-lsp.jar" %*
exit /b %ERRORLEVEL%
