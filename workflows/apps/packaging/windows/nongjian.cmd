@echo off
"%~dp0app\node.exe" "%~dp0app\dist\apps\cli\main.js" %*
exit /b %errorlevel%
