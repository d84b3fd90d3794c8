@echo off
rem Double-click to open lajecheck in the browser. The first time, it installs itself in .venv, beside this file.
title lajecheck
cd /d "%~dp0"
if exist ".venv\installed" goto serve
echo Instalando o lajecheck. Isso leva alguns minutos, uma vez apenas. / Installing lajecheck, once.
py -3 -m venv .venv || python -m venv .venv || goto failed
".venv\Scripts\python.exe" -m pip install --quiet ".[ifc]" || ".venv\Scripts\python.exe" -m pip install --quiet . || goto failed
echo.> ".venv\installed"
:serve
".venv\Scripts\lajecheck.exe" serve %* || pause
exit /b
:failed
echo Falha ao instalar. Instale o Python 3.11 ou mais recente, de python.org, e confira a internet.
echo Could not install. Install Python 3.11 or later, from python.org, and check the connection.
pause
exit /b 2
