@echo off
"%~dp0app\node.exe" "%~dp0app\dist\cli\main.js" %*
exit /b %errorlevel%
