@echo off
rem Serves the desk to the station's network. Drop a station's folder on this file to open that one.
setlocal
title nongjian
if not exist "%~dp0app\node.exe" goto unpack
set "STATION=%NONGJIAN_STATION%"
rem The records are kept apart from the program, which an upgrade replaces, and out of Documents, which is often synced.
if not defined STATION set "STATION=%USERPROFILE%\nongjian"
if not "%~1"=="" set "STATION=%~f1"
rem The dot keeps a closing backslash, as in D:\, from escaping the quotation mark.
"%~dp0app\node.exe" "%~dp0app\dist\apps\cli\main.js" desk "%STATION%\." --shared --lang zh %NONGJIAN_SHARED_OPTIONS%
if errorlevel 1 goto stop
exit /b 0

:unpack
echo 请先把整个压缩包解压到一个文件夹，再双击本文件。
echo Unpack the whole zip into a folder first, and then run this file again.

:stop
pause
exit /b 1
