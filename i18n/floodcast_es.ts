<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>FloodCast</name>
    <message>
      <location filename="../floodcast_plugin/dependencies/advice.py" />
      <source>QGIS or another plugin had loaded older packages before FloodCast started: {names}.</source>
      <translation>QGIS u otro complemento cargó paquetes más antiguos antes de iniciarse FloodCast: {names}.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/advice.py" />
      <source>QGIS has changed since FloodCast's packages were installed, so install them again.</source>
      <translation>QGIS ha cambiado desde que se instalaron los paquetes de FloodCast; vuelva a instalarlos.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/advice.py" />
      <source>FloodCast needs Python packages that QGIS cannot find: {names}.</source>
      <translation>FloodCast necesita paquetes de Python que QGIS no encuentra: {names}.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/advice.py" />
      <source>Too old: {names}.</source>
      <translation>Demasiado antiguos: {names}.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/advice.py" />
      <source>Restart QGIS to use the new packages: it has already loaded other versions of some of them.</source>
      <translation>Reinicie QGIS para usar los paquetes nuevos: ya ha cargado otras versiones de algunos de ellos.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/advice.py" />
      <source>Tick "Run jobs in a separate process" on the Setup page of the FloodCast panel, and run again.</source>
      <translation>Marque «Usar un proceso aparte» en la página Instalación del panel de FloodCast y vuelva a ejecutar.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/advice.py" />
      <source>Set the environment variable {0}=1 to run jobs in a separate process.</source>
      <translation>Defina la variable de entorno {0}=1 para ejecutar los trabajos en un proceso aparte.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/advice.py" />
      <source>A library does not load ({0}).</source>
      <translation>Una biblioteca no se carga ({0}).</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/advice.py" />
      <source>On the Setup page of the FloodCast panel, run the self-test. If it fails, install again.</source>
      <translation>En la página Instalación del panel de FloodCast, ejecute la autoprueba. Si falla, vuelva a instalar.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/advice.py" />
      <source>{name} {version} (needs {minimum} or later)</source>
      <translation>{name} {version} (se necesita {minimum} o posterior)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/advice.py" />
      <source>Install them in {folder}, or clear {variable} and the setting {setting}, and restart QGIS.</source>
      <translation>Instálelos en {folder}, o borre {variable} y la opción {setting}, y reinicie QGIS.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/advice.py" />
      <source>Press Install on the Setup page of the FloodCast panel.</source>
      <translation>Pulse Instalar en la página Instalación del panel de FloodCast.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/advice.py" />
      <source>To install them, run: {0}</source>
      <translation>Para instalarlos, ejecute: {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/advice.py" />
      <source>On the Setup page of the FloodCast panel, choose PyTorch under Neural networks and press Install.</source>
      <translation>En la página Instalación del panel de FloodCast, elija PyTorch en Redes neuronales y pulse Instalar.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/advice.py" />
      <source>On the Setup page of the FloodCast panel, tick Clusters under More options and press Install.</source>
      <translation>En la página Instalación del panel de FloodCast, marque Clústeres en Más opciones y pulse Instalar.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/child.py" />
      <source>The job's process ended suddenly ({0}). QGIS is not affected.</source>
      <translation>El proceso del trabajo terminó de repente ({0}). QGIS no se ve afectado.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/child.py" />
      <source>If memory ran out, close other programs, or use a smaller area or larger cells.</source>
      <translation>Si se agotó la memoria, cierre otros programas, o use un área menor o celdas mayores.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/child.py" />
      <source>The details are in QGIS's log, under FloodCast.</source>
      <translation>Los detalles están en el registro de QGIS, en FloodCast.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/child.py" />
      <source>exit code {0}</source>
      <translation>código de salida {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/diagnostics.py" />
      <source>torch (slow)</source>
      <translation>torch (lento)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/diagnostics.py" />
      <source>None</source>
      <translation>Ninguno</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/diagnostics.py" />
      <source>System</source>
      <translation>Sistema</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/diagnostics.py" />
      <source>Processor cores</source>
      <translation>Núcleos del procesador</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/diagnostics.py" />
      <source>Jobs run</source>
      <translation>Los trabajos se ejecutan</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/diagnostics.py" />
      <source>In a separate process</source>
      <translation>En un proceso aparte</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/diagnostics.py" />
      <source>Inside QGIS</source>
      <translation>Dentro de QGIS</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/diagnostics.py" />
      <source>Solver engine</source>
      <translation>Motor del simulador</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/diagnostics.py" />
      <source>Device</source>
      <translation>Dispositivo</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/diagnostics.py" />
      <source>Rasters</source>
      <translation>Rásteres</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/diagnostics.py" />
      <source>NetCDF files</source>
      <translation>Archivos NetCDF</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/diagnostics.py" />
      <source>A small flood</source>
      <translation>Una inundación pequeña</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/diagnostics.py" />
      <source>Neural networks</source>
      <translation>Redes neuronales</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/diagnostics.py" />
      <source>Failed: {0}</source>
      <translation>Falló: {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/diagnostics.py" />
      <source>Passed: {0}</source>
      <translation>Correcto: {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/diagnostics.py" />
      <source>CPU or GPU (see the self-test)</source>
      <translation>CPU o GPU (vea la autoprueba)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/diagnostics.py" />
      <source>Missing</source>
      <translation>Falta</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/diagnostics.py" />
      <source>Not installed (optional)</source>
      <translation>No instalado (opcional)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/diagnostics.py" />
      <source>{version}, too old (needs {minimum})</source>
      <translation>{version}, demasiado antigua (se necesita {minimum})</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/diagnostics.py" />
      <source>{version}, installed by FloodCast</source>
      <translation>{version}, instalada por FloodCast</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/diagnostics.py" />
      <source>{version}, from your folder</source>
      <translation>{version}, de su carpeta</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/diagnostics.py" />
      <source>{version}, from QGIS's Python</source>
      <translation>{version}, del Python de QGIS</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/installer.py" />
      <source>Cannot write to {folder} ({cause}). Check that you may, and that no virus scanner blocks it.</source>
      <translation>No se puede escribir en {folder} ({cause}). Compruebe que tiene permiso y que ningún antivirus lo impide.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/installer.py" />
      <source>Reading the wheels</source>
      <translation>Leyendo los archivos wheel</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/installer.py" />
      <source>Downloading the packages</source>
      <translation>Descargando los paquetes</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/installer.py" />
      <source>Installing the packages</source>
      <translation>Instalando los paquetes</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/installer.py" />
      <source>About {needed} is needed on the disk that holds {folder}, which has {free}. Free some space.</source>
      <translation>Se necesitan unos {needed} en el disco que contiene {folder}, que tiene {free}. Libere espacio.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/installer.py" />
      <source>Checking that the packages load</source>
      <translation>Comprobando que los paquetes se cargan</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/installer.py" />
      <source>The new packages do not load ({0}).</source>
      <translation>Los paquetes nuevos no se cargan ({0}).</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/installer.py" />
      <source>PyTorch needs the current Microsoft Visual C++ Redistributable.</source>
      <translation>PyTorch necesita la versión actual de Microsoft Visual C++ Redistributable.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/installer.py" />
      <source>Install without neural networks, or report this with the diagnostics.</source>
      <translation>Instale sin redes neuronales, o informe del problema con el diagnóstico.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/installer.py" />
      <source>Try the example. If it fails too, report this with the diagnostics.</source>
      <translation>Pruebe el ejemplo. Si también falla, comuníquelo junto con el diagnóstico.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/interpreter.py" />
      <source>QGIS's Python program was not found in {0}. Install QGIS again, with its Python.</source>
      <translation>No se encontró el programa Python de QGIS en {0}. Vuelva a instalar QGIS, con su Python.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/pip_failures.py" />
      <source>The disk that holds {0} is full. Free some space, then install again.</source>
      <translation>El disco que contiene {0} está lleno. Libere espacio y vuelva a instalar.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/pip_failures.py" />
      <source>A file's path is too long for Windows. Ask your administrator to enable long paths.</source>
      <translation>La ruta de un archivo es demasiado larga para Windows. Pida a su administrador que habilite las rutas largas.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/pip_failures.py" />
      <source>Access to a file was refused. Check that you may write to {0}, and your virus scanner.</source>
      <translation>Se denegó el acceso a un archivo. Compruebe que puede escribir en {0} y revise su antivirus.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/pip_failures.py" />
      <source>A package's file is damaged. Download it again.</source>
      <translation>El archivo de un paquete está dañado. Vuelva a descargarlo.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/pip_failures.py" />
      <source>The server's certificate was not accepted, as happens where a company inspects its traffic. Ask your administrator to give pip the company's certificate, or install from a folder of wheels.</source>
      <translation>No se aceptó el certificado del servidor, como ocurre cuando una empresa inspecciona su tráfico. Pida a su administrador que dé a pip el certificado de la empresa, o instale desde una carpeta de archivos wheel.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/pip_failures.py" />
      <source>The proxy did not let the download through. Check it in Settings &gt; Options &gt; Network.</source>
      <translation>El proxy no dejó pasar la descarga. Revíselo en Configuración &gt; Opciones &gt; Red.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/pip_failures.py" />
      <source>No versions of the packages fit both each other and QGIS's own ({0}). See the log.</source>
      <translation>No hay versiones de los paquetes compatibles entre sí y con los de QGIS ({0}). Vea el registro.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/pip_failures.py" />
      <source>Fill the folder of wheels again.</source>
      <translation>Vuelva a llenar la carpeta de archivos wheel.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/pip_failures.py" />
      <source>Update FloodCast or QGIS.</source>
      <translation>Actualice FloodCast o QGIS.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/pip_failures.py" />
      <source>The download failed. Check your internet connection and the proxy in Settings &gt; Options &gt; Network, or install from a folder of wheels.</source>
      <translation>La descarga falló. Revise su conexión a internet y el proxy en Configuración &gt; Opciones &gt; Red, o instale desde una carpeta de archivos wheel.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/pip_failures.py" />
      <source>{folder} has no wheel of {package} for Python {python} on this system. Fill it with the command that "Copy the download command" gives.</source>
      <translation>{folder} no tiene un wheel de {package} para Python {python} en este sistema. Llénela con la orden que da «Copiar la orden de descarga».</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/pip_failures.py" />
      <source>No ready-made {package} was found for Python {python} on this system. If your organisation has its own package index, ask for it to be added; otherwise try the long-term release of QGIS.</source>
      <translation>No se encontró {package} ya compilado para Python {python} en este sistema. Si su organización tiene su propio índice de paquetes, pida que lo añadan; si no, pruebe la versión de largo plazo (LTR) de QGIS.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/pip_failures.py" />
      <source>pip failed ({0}). Try again, and if it fails again, report it with the log.</source>
      <translation>pip falló ({0}). Inténtelo de nuevo y, si vuelve a fallar, informe del problema con el registro.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/pip_runner.py" />
      <source>QGIS's Python has no pip, the program that installs packages. Add the package python3-pip with your system's software manager (on Windows, with OSGeo4W Setup), then press Install again.</source>
      <translation>El Python de QGIS no tiene pip, el programa que instala paquetes. Añada el paquete python3-pip con el gestor de software de su sistema (en Windows, con OSGeo4W Setup) y vuelva a pulsar Instalar.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/plan.py" />
      <source>FloodCast takes its packages from {folder} and does not change that folder. To have it install its own, clear {variable} and the setting {setting}, and restart QGIS.</source>
      <translation>FloodCast toma sus paquetes de {folder} y no modifica esa carpeta. Para que instale los suyos, borre {variable} y la opción {setting}, y reinicie QGIS.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/plan.py" />
      <source>This QGIS comes with {name} {version}, and FloodCast needs {minimum} or later. A second copy would break QGIS, so install a newer QGIS; on Linux, that means a newer release of the system.</source>
      <translation>Este QGIS incluye {name} {version}, y FloodCast necesita {minimum} o posterior. Una segunda copia estropearía QGIS, así que instale un QGIS más reciente; en Linux, eso supone una versión más reciente del sistema.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/plan.py" />
      <source>There are no wheels (.whl files) in {0}. Choose the folder that holds them.</source>
      <translation>No hay archivos wheel (.whl) en {0}. Elija la carpeta que los contiene.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/plan.py" />
      <source>PyTorch is no longer made for Intel builds of QGIS on macOS. Install without neural networks, or on Apple silicon use a QGIS that is built for it.</source>
      <translation>PyTorch ya no se publica para las versiones Intel de QGIS en macOS. Instale sin redes neuronales o, en Apple silicon, use un QGIS compilado para ese procesador.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/dependencies/plan.py" />
      <source>A Mac has no NVIDIA card. Choose PyTorch for the CPU.</source>
      <translation>Un Mac no tiene tarjeta NVIDIA. Elija PyTorch para la CPU.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/layers/results.py" />
      <source>{0} is large, and was not opened. To play the flood, press Animate in FloodCast.</source>
      <translation>{0} es grande y no se abrió. Para reproducir la inundación, pulse Animar en FloodCast.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/layers/results.py" />
      <source>it holds earlier results that are open in the project</source>
      <translation>contiene resultados anteriores que están abiertos en el proyecto</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/layers/results.py" />
      <source>Check the folder, or remove those layers before you resume.</source>
      <translation>Revise la carpeta, o quite esas capas antes de reanudar.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/layers/styles.py" />
      <source>Flooded</source>
      <translation>Inundado</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/layers/styles.py" />
      <source>Flood</source>
      <translation>Inundación</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/layers/styles.py" />
      <source>Permanent water</source>
      <translation>Agua permanente</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/layers/styles.py" />
      <source>Hit</source>
      <translation>Acierto</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/layers/styles.py" />
      <source>Miss</source>
      <translation>Omisión</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/layers/styles.py" />
      <source>False alarm</source>
      <translation>Falsa alarma</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/layers/styles.py" />
      <source>Newly flooded</source>
      <translation>Nueva zona inundada</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/layers/styles.py" />
      <source>No longer flooded</source>
      <translation>Ya no inundado</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/layers/styles.py" />
      <source>Flooded in both</source>
      <translation>Inundado en ambas</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/layers/styles.py" />
      <source>Good</source>
      <translation>Buena</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/layers/styles.py" />
      <source>Fair</source>
      <translation>Regular</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/layers/styles.py" />
      <source>Poor</source>
      <translation>Mala</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/layers/styles.py" />
      <source>Water with no depth</source>
      <translation>Agua sin calado</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/layers/styles.py" />
      <source>Low</source>
      <translation>Baja</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/layers/styles.py" />
      <source>Danger for some</source>
      <translation>Peligro para algunos</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/layers/styles.py" />
      <source>Danger for most</source>
      <translation>Peligro para la mayoría</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/layers/styles.py" />
      <source>Danger for all</source>
      <translation>Peligro para todos</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/layers/styles.py" />
      <source>Lowered {0}</source>
      <translation>Rebajado {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/layers/styles.py" />
      <source>Raised {0}</source>
      <translation>Elevado {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/layers/styles.py" />
      <source>{0} lower</source>
      <translation>{0} menos de calado</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/layers/styles.py" />
      <source>{0} deeper</source>
      <translation>{0} más de calado</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/layers/styles.py" />
      <source>per cell</source>
      <translation>por celda</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/layers/styles.py" />
      <source>Lowers by {0}</source>
      <translation>Baja {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/layers/styles.py" />
      <source>Raises by {0}</source>
      <translation>Sube {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/card.py" />
      <source>Waiting to start</source>
      <translation>En espera</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/card.py" />
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/card.py" />
      <source>Remove from this list; files stay</source>
      <translation>Quitar de esta lista; los archivos se conservan</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/card.py" />
      <source>More warnings</source>
      <translation>Más advertencias</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/card.py" />
      <source>Cancelled.</source>
      <translation>Cancelado.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/card.py" />
      <source>Error: {0}</source>
      <translation>Error: {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/card.py" />
      <source>Time taken: {0}</source>
      <translation>Tiempo empleado: {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/card.py" />
      <source>Warning: {0}</source>
      <translation>Advertencia: {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/card.py" />
      <source>More warnings ({0})</source>
      <translation>Más advertencias ({0})</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/card.py" />
      <source>Starting</source>
      <translation>Iniciando</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/card.py" />
      <source>Opening the layers</source>
      <translation>Abriendo las capas</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/card.py" />
      <source>Done.</source>
      <translation>Hecho.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/card.py" />
      <source>Open the report</source>
      <translation>Abrir informe</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/card.py" />
      <source>Open the folder</source>
      <translation>Abrir carpeta</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/card.py" />
      <source>Rain, volume and levels</source>
      <translation>Lluvia, volumen y niveles</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/card.py" />
      <source>Click to enlarge</source>
      <translation>Haga clic para ampliar</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/chart.py" />
      <source>Simulated time (d)</source>
      <translation>Tiempo simulado (d)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/chart.py" />
      <source>Simulated time (h)</source>
      <translation>Tiempo simulado (h)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/chart.py" />
      <source>Simulated time (min)</source>
      <translation>Tiempo simulado (min)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/chart.py" />
      <source>Simulated time (s)</source>
      <translation>Tiempo simulado (s)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/checker.py" />
      <source>The inputs could not be checked. {0}</source>
      <translation>No se pudieron comprobar las entradas. {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/checker.py" />
      <source>{columns} by {rows} cells of {cell_m:.3g} m, from {lowest_m:.0f} to {highest_m:.0f} m high.</source>
      <translation>{columns} por {rows} celdas de {cell_m:.3g} m, con cotas de {lowest_m:.0f} a {highest_m:.0f} m.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/checker.py" />
      <source>{columns} by {rows} cells of {cell_m:.3g} m. Only a run checks all of so large a DEM.</source>
      <translation>{columns} por {rows} celdas de {cell_m:.3g} m. Solo una simulación comprueba por completo un MDE tan grande.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/curves.py" />
      <source>Install pyqtgraph to see the curves.</source>
      <translation>Instale pyqtgraph para ver las curvas.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/curves.py" />
      <source>Minutes</source>
      <translation>Minutos</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/curves.py" />
      <source>Rain: {0} mm/h</source>
      <translation>Lluvia: {0} mm/h</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/curves.py" />
      <source>Stored volume: {0} million m³</source>
      <translation>Volumen almacenado: {0} millones de m³</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/curves.py" />
      <source>Stored volume: {0} thousand m³</source>
      <translation>Volumen almacenado: {0} mil m³</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/curves.py" />
      <source>Stored volume: {0} m³</source>
      <translation>Volumen almacenado: {0} m³</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/curves.py" />
      <source>{gauge}: level {level:.2f} m</source>
      <translation>{gauge}: nivel {level:.2f} m</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/curves.py" />
      <source>Rise at the gauges (m)</source>
      <translation>Subida en las estaciones (m)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/curves.py" />
      <source>Gauge level (m)</source>
      <translation>Nivel en la estación (m)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/dock.py" />
      <source>FloodCast</source>
      <translation>FloodCast</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/dock.py" />
      <source>Save results in</source>
      <translation>Guardar resultados en</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/dock.py" />
      <source>Each job gets a new folder inside it.</source>
      <translation>Cada trabajo crea dentro una carpeta nueva.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/dock.py" />
      <source>Setup</source>
      <translation>Instalación</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/dock.py" />
      <source>Help</source>
      <translation>Ayuda</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/dock.py" />
      <source>Example</source>
      <translation>Ejemplo</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/dock.py" />
      <source>Load the example</source>
      <translation>Cargar el ejemplo</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/dock.py" />
      <source>Open a scenario</source>
      <translation>Abrir un escenario</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/dock.py" />
      <source>Save the scenario</source>
      <translation>Guardar el escenario</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/dock.py" />
      <source>Reset: clear all inputs</source>
      <translation>Restablecer: borrar todas las entradas</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/dock.py" />
      <source>Tools</source>
      <translation>Herramientas</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/dock.py" />
      <source>Everything beside the forecast</source>
      <translation>Todo lo que no es el pronóstico</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/dock.py" />
      <source>Back</source>
      <translation>Atrás</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/dock.py" />
      <source>Use as the rainfall</source>
      <translation>Usar como lluvia</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/dock.py" />
      <source>Run the calibrated scenario</source>
      <translation>Simular el escenario calibrado</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/dock.py" />
      <source>Train on this library</source>
      <translation>Entrenar con esta biblioteca</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/dock.py" />
      <source>Forecast with this model</source>
      <translation>Pronosticar con este modelo</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/dock.py" />
      <source>Find what is exposed</source>
      <translation>Hallar qué queda expuesto</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/dock.py" />
      <source>Check against the solver</source>
      <translation>Comprobar con el simulador</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/drawing/dialog.py" />
      <source>Breach</source>
      <translation>Brecha</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/drawing/dialog.py" />
      <source>Draw again</source>
      <translation>Volver a dibujar</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/drawing/dialog.py" />
      <source>Give either “{0}” or “{1}”.</source>
      <translation>Indique «{0}» o «{1}».</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/drawing/dialog.py" />
      <source>Another has this name.</source>
      <translation>Ya hay otro con este nombre.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/drawing/listing.py" />
      <source>Draw a point</source>
      <translation>Dibujar punto</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/drawing/listing.py" />
      <source>Draw a line</source>
      <translation>Dibujar línea</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/drawing/listing.py" />
      <source>Draw an area</source>
      <translation>Dibujar área</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/drawing/listing.py" />
      <source>Draw the study area</source>
      <translation>Dibujar el área de estudio</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/drawing/listing.py" />
      <source>Click the place on the map. Esc cancels.</source>
      <translation>Haga clic en el lugar del mapa. Esc cancela.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/drawing/listing.py" />
      <source>Click the inlet on the map, and then the outlet. Esc cancels.</source>
      <translation>Haga clic en la entrada y luego en la salida, en el mapa. Esc cancela.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/drawing/listing.py" />
      <source>Click from the left bank to the right, then right-click. Esc cancels.</source>
      <translation>Haga clic de la margen izquierda a la derecha, y luego clic derecho. Esc cancela.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/drawing/listing.py" />
      <source>Click each corner on the map, then right-click. Backspace undoes; Esc cancels.</source>
      <translation>Haga clic en cada vértice en el mapa, y luego clic derecho. Retroceso deshace; Esc cancela.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/drawing/listing.py" />
      <source>Edit</source>
      <translation>Editar</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/drawing/listing.py" />
      <source>Delete</source>
      <translation>Borrar</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/drawing/listing.py" />
      <source>More, shown only on the map: {0}</source>
      <translation>Otros, visibles solo en el mapa: {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/drawing/overlay.py" />
      <source>Drawn for FloodCast</source>
      <translation>Dibujado para FloodCast</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/drawing/sketchbook.py" />
      <source>Inflow {0}</source>
      <translation>Aporte {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/drawing/sketchbook.py" />
      <source>Boundary {0}</source>
      <translation>Frontera {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/drawing/sketchbook.py" />
      <source>Levee {0}</source>
      <translation>Dique {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/drawing/sketchbook.py" />
      <source>Culvert {0}</source>
      <translation>Alcantarilla {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/drawing/sketchbook.py" />
      <source>Pump {0}</source>
      <translation>Bomba {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/drawing/sketchbook.py" />
      <source>Channel {0}</source>
      <translation>Canal {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/drawing/sketchbook.py" />
      <source>Building {0}</source>
      <translation>Edificio {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/drawing/sketchbook.py" />
      <source>Gauge {0}</source>
      <translation>Estación {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/drawing/sketchbook.py" />
      <source>Section {0}</source>
      <translation>Sección {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/drawing/sketchbook.py" />
      <source>Zone {0}</source>
      <translation>Zona {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/editors.py" />
      <source>Choose a file</source>
      <translation>Elija un archivo</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/editors.py" />
      <source>Choose a folder</source>
      <translation>Elija una carpeta</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/editors.py" />
      <source>Choose a CRS</source>
      <translation>Elija un SRC</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/editors.py" />
      <source>Not set</source>
      <translation>Sin definir</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/editors.py" />
      <source>{count} files: {first}, …</source>
      <translation>{count} archivos: {first}, …</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/animation.py" />
      <source>{0} is not in the project. Add it as a raster layer.</source>
      <translation>{0} no está en el proyecto. Añádalo como capa ráster.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/animation.py" />
      <source>Preparing the animation: {0:.0%}</source>
      <translation>Preparando la animación: {0:.0%}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/animation.py" />
      <source>{name}, deepest cell in each {size:.3g} m</source>
      <translation>{name}, celda de mayor calado cada {size:.3g} m</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/animation.py" />
      <source>The run has no start date, so the controller's clock starts on 1 January 1970.</source>
      <translation>La simulación no tiene fecha de inicio, así que el reloj del controlador empieza el 1 de enero de 1970.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/explorer.py" />
      <source>{run}, measured from {baseline}</source>
      <translation>{run}, respecto a {baseline}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/explorer.py" />
      <source>Select one unbroken line in the active layer first.</source>
      <translation>Seleccione antes una línea continua en la capa activa.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/explorer.py" />
      <source>Simulation</source>
      <translation>Simulación</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/explorer.py" />
      <source>Compare with</source>
      <translation>Comparar con</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/explorer.py" />
      <source>Animate</source>
      <translation>Animar</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/explorer.py" />
      <source>Play depth and velocity in the Temporal Controller</source>
      <translation>Reproducir calado y velocidad en el Controlador temporal</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/explorer.py" />
      <source>Show the maximum</source>
      <translation>Ver el máximo</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/explorer.py" />
      <source>Click on the map to plot the water there over time.</source>
      <translation>Haga clic en el mapa para ver la evolución del agua en ese punto.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/explorer.py" />
      <source>Hydrograph</source>
      <translation>Hidrograma</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/explorer.py" />
      <source>Click along a line on the map, and right-click to end it.</source>
      <translation>Haga clic a lo largo de una línea en el mapa, y clic derecho para terminarla.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/explorer.py" />
      <source>Profile</source>
      <translation>Perfil</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/explorer.py" />
      <source>Plot the profile along the selected line</source>
      <translation>Trazar el perfil de la línea seleccionada</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/explorer.py" />
      <source>Map the change</source>
      <translation>Ver el cambio</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/explorer.py" />
      <source>Open an earlier run…</source>
      <translation>Abrir una simulación anterior…</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/explorer.py" />
      <source>No other run</source>
      <translation>No hay otra simulación</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/plots.py" />
      <source>FloodCast plots</source>
      <translation>Gráficos de FloodCast</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/plots.py" />
      <source>Hydrographs</source>
      <translation>Hidrogramas</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/plots.py" />
      <source>Export as CSV…</source>
      <translation>Exportar como CSV…</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/plots.py" />
      <source>Clear</source>
      <translation>Limpiar</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/plots.py" />
      <source>Saved {0}</source>
      <translation>Se guardó {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/plots.py" />
      <source>{point}: outside the run</source>
      <translation>{point}: fuera de la simulación</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/plots.py" />
      <source>{point}: peak depth {depth:.2f} m</source>
      <translation>{point}: calado máximo {depth:.2f} m</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/plots.py" />
      <source>Depth (m)</source>
      <translation>Calado (m)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/plots.py" />
      <source>Level (m)</source>
      <translation>Nivel (m)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/plots.py" />
      <source>Speed (m/s)</source>
      <translation>Velocidad (m/s)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/plots.py" />
      <source>Point {0}</source>
      <translation>Punto {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/plots.py" />
      <source>Ground</source>
      <translation>Terreno</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/plots.py" />
      <source>Highest water</source>
      <translation>Nivel máximo</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/plots.py" />
      <source>Water after {0}</source>
      <translation>Agua tras {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/plots.py" />
      <source>Distance along the line (m)</source>
      <translation>Distancia a lo largo de la línea (m)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/probing.py" />
      <source>Reading the results</source>
      <translation>Leyendo los resultados</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/probing.py" />
      <source>That point is outside the run. Click inside its area.</source>
      <translation>Ese punto está fuera de la simulación. Haga clic dentro de su área.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/explore/probing.py" />
      <source>That line is outside the run. Draw it across the run's area.</source>
      <translation>Esa línea está fuera de la simulación. Dibújela sobre su área.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/form.py" />
      <source>Problem: {0}</source>
      <translation>Problema: {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/form.py" />
      <source>From a layer</source>
      <translation>De una capa</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/form.py" />
      <source>Advanced</source>
      <translation>Avanzado</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/help.py" />
      <source>A first map</source>
      <translation>Un primer mapa</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/help.py" />
      <source>Press Example, and then Run the forecast. The storm and SAR pair are generated.</source>
      <translation>Pulse Ejemplo y luego Ejecutar el pronóstico. La tormenta y el par SAR son datos generados.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/help.py" />
      <source>Your own DEM</source>
      <translation>Su propio MDE</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/help.py" />
      <source>Add it to the project, press Reset, and choose it under Terrain. Then give water: a SAR pair, rainfall, or an inflow under Model. The trial storm is only a way to begin: replace it with local figures.</source>
      <translation>Añádalo al proyecto, pulse Restablecer y elíjalo en Terreno. Luego indique el agua: un par SAR, lluvia, o un aporte en Modelo. La tormenta de prueba solo sirve para empezar: sustitúyala por cifras locales.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/help.py" />
      <source>Drawing</source>
      <translation>Dibujar</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/help.py" />
      <source>The study area is drawn under Terrain; inflows, gauges and levees under Model. Click the map, and right-click to finish. They can also come from any layer.</source>
      <translation>El área de estudio se dibuja en Terreno; los aportes, las estaciones y los diques, en Modelo. Haga clic en el mapa, y clic derecho para terminar. También pueden tomarse de cualquier capa.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/help.py" />
      <source>Problems</source>
      <translation>Problemas</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/help.py" />
      <source>A red mark shows where something must be mended, and Run takes you there. Hold the pointer over a field to read about it.</source>
      <translation>Una marca roja indica dónde hay algo que corregir, y Ejecutar lleva hasta allí. Mantenga el puntero sobre un campo para leer su descripción.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/help.py" />
      <source>Saving</source>
      <translation>Guardar</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/help.py" />
      <source>The inputs and drawings are saved with the project. Save writes them as a scenario file, to share or to run elsewhere.</source>
      <translation>Las entradas y los dibujos se guardan con el proyecto. Guardar los escribe en un archivo de escenario, para compartirlo o ejecutarlo en otro lugar.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/help.py" />
      <source>Before you act on a map</source>
      <translation>Antes de actuar según un mapa</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/help.py" />
      <source>Read its report and warnings, and check it against an observed flood under Model. A map is no better than its DEM and its rain.</source>
      <translation>Lea su informe y sus advertencias, y compruébelo con una inundación observada en Modelo. Un mapa no es mejor que su MDE y su lluvia.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/jobs.py" />
      <source>The project was closed while this job ran, so its layers were not added.</source>
      <translation>El proyecto se cerró durante este trabajo, así que no se añadieron sus capas.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/jobs.py" />
      <source>Add the layers</source>
      <translation>Añadir las capas</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/jobs.py" />
      <source>Resume</source>
      <translation>Reanudar</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/jobs.py" />
      <source>Keep the best so far</source>
      <translation>Conservar lo mejor</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/jobs.py" />
      <source>cannot write here ({0})</source>
      <translation>no se puede escribir aquí ({0})</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/jobs.py" />
      <source>Choose another folder to save results in.</source>
      <translation>Elija otra carpeta para guardar los resultados.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/layer_editors.py" />
      <source>Selected features only</source>
      <translation>Solo objetos seleccionados</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/layer_editors.py" />
      <source>Choose a layer</source>
      <translation>Elija una capa</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/layer_editors.py" />
      <source>Add another scene or polarisation</source>
      <translation>Añadir otra escena o polarización</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/messages.py" />
      <source>Undo: bring back the earlier inputs</source>
      <translation>Deshacer: recuperar las entradas anteriores</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/messages.py" />
      <source>Hide this message</source>
      <translation>Ocultar este mensaje</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/opener.py" />
      <source>QGIS cannot open {0}.</source>
      <translation>QGIS no puede abrir {0}.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/outcome.py" />
      <source>An unexpected error stopped the job: {0}. The details are in QGIS's log, under FloodCast.</source>
      <translation>Un error inesperado detuvo el trabajo: {0}. Los detalles están en el registro de QGIS, en FloodCast.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/pages.py" />
      <source>the SAR pair</source>
      <translation>el par SAR</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/pages.py" />
      <source>initial water</source>
      <translation>agua inicial</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/pages.py" />
      <source>rain</source>
      <translation>lluvia</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/pages.py" />
      <source>inflows</source>
      <translation>aportes</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/pages.py" />
      <source>boundaries</source>
      <translation>fronteras</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/pages.py" />
      <source>Cleared, since the DEM is another: {0}.</source>
      <translation>Se ha borrado, porque el MDE es otro: {0}.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/pages.py" />
      <source>Its layer was removed from the project, so this input is now empty: {0}.</source>
      <translation>Su capa se ha quitado del proyecto, así que esta entrada ha quedado vacía: {0}.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/pages.py" />
      <source>Choose the ground. Water comes from the next three pages; one source is enough.</source>
      <translation>Elija el terreno. El agua procede de las tres páginas siguientes; basta una fuente.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/pages.py" />
      <source>Roughness</source>
      <translation>Rugosidad</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/pages.py" />
      <source>CRS and unit of heights</source>
      <translation>SRC y unidad de las cotas</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/pages.py" />
      <source>Compute on coarser cells</source>
      <translation>Calcular con celdas más gruesas</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/pages.py" />
      <source>Optional. The flood that radar scenes show becomes the water at the start of the run.</source>
      <translation>Opcional. La inundación que muestran las escenas de radar pasa a ser el agua al inicio de la simulación.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/pages.py" />
      <source>Or start from other water</source>
      <translation>O partir de otra agua</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/pages.py" />
      <source>Map this flood on its own…</source>
      <translation>Cartografiar solo esta inundación…</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/pages.py" />
      <source>With no duration, the run covers the rain, or else the series, or else 1 h.</source>
      <translation>Sin duración, la simulación abarca la lluvia; si no la hay, las series; y si no, 1 h.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/pages.py" />
      <source>Rivers, gauges and defences</source>
      <translation>Ríos, estaciones y defensas</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/pages.py" />
      <source>Culverts, pumps and sections</source>
      <translation>Alcantarillas, bombas y secciones</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/pages.py" />
      <source>Where water leaves</source>
      <translation>Por dónde sale el agua</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/pages.py" />
      <source>Infiltration and drains</source>
      <translation>Infiltración y drenaje</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/pages.py" />
      <source>More</source>
      <translation>Más</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/pages.py" />
      <source>Check against observations</source>
      <translation>Comprobar con observaciones</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/pages.py" />
      <source>Start time and maps</source>
      <translation>Inicio y mapas</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/pages.py" />
      <source>Water leaves freely unless you set otherwise.</source>
      <translation>El agua sale libremente, salvo que indique otra cosa.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/pages.py" />
      <source>Edges of the DEM</source>
      <translation>Bordes del MDE</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/pages.py" />
      <source>For every feature of the layer. Values left empty come from its fields: {0}.</source>
      <translation>Para todos los objetos de la capa. Los valores vacíos se toman de sus campos: {0}.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/rain_page.py" />
      <source>Source of rain</source>
      <translation>Fuente de la lluvia</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/rain_page.py" />
      <source>No rain</source>
      <translation>Sin lluvia</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/rain_page.py" />
      <source>Satellite, radar or reanalysis product</source>
      <translation>Satélite, radar o reanálisis</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/rain_page.py" />
      <source>Hyetograph or rain gauges</source>
      <translation>Hietograma o pluviómetros</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/rain_page.py" />
      <source>Constant rain</source>
      <translation>Lluvia constante</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/rain_page.py" />
      <source>Design storm</source>
      <translation>Tormenta de diseño</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/rain_page.py" />
      <source>Take the depth and duration from local rainfall statistics.</source>
      <translation>Tome la lámina y la duración de las estadísticas locales de lluvia.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/rain_page.py" />
      <source>Analyse this rainfall…</source>
      <translation>Analizar esta lluvia…</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/rain_page.py" />
      <source>Download IMERG rainfall…</source>
      <translation>Descargar lluvia IMERG…</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/rain_page.py" />
      <source>Preview this storm…</source>
      <translation>Ver esta tormenta…</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/rain_page.py" />
      <source>Optional. Rain falls on every cell of the DEM.</source>
      <translation>Opcional. La lluvia cae en todas las celdas del MDE.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/rain_page.py" />
      <source>The whole record</source>
      <translation>Todo el registro</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/rain_page.py" />
      <source>e.g. 90 min</source>
      <translation>p. ej., 90 min</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/scenario_files.py" />
      <source>{0} exists. Replace it?</source>
      <translation>{0} ya existe. ¿Reemplazarlo?</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/scenario_files.py" />
      <source>Opened {0}. Saving does not keep its comments.</source>
      <translation>Se abrió {0}. Al guardar no se conservan sus comentarios.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/scenario_files.py" />
      <source>Opened {0}.</source>
      <translation>Se abrió {0}.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/scenario_files.py" />
      <source>Generating the example…</source>
      <translation>Generando el ejemplo…</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/scenario_files.py" />
      <source>The inputs were cleared.</source>
      <translation>Se borraron las entradas.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/scenario_files.py" />
      <source>Scenarios</source>
      <translation>Escenarios</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/scenario_files.py" />
      <source>These keys were left out or changed: {0}. Tools &gt; Run a scenario runs the file as it is.</source>
      <translation>Estas claves se omitieron o cambiaron: {0}. Herramientas &gt; Simular un escenario ejecuta el archivo tal cual.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/scenario_files.py" />
      <source>It has no duration, without which it runs only from this dock.</source>
      <translation>No tiene duración, sin la cual solo se ejecuta desde este panel.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/scenario_files.py" />
      <source>The choice of engine is no part of a scenario, and is not in the file.</source>
      <translation>La elección del motor no forma parte de un escenario y no está en el archivo.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/scenario_files.py" />
      <source>Saved {0}.</source>
      <translation>Se guardó {0}.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/scenario_files.py" />
      <source>A real DEM of Jacksboro, Tennessee, with a generated storm and SAR pair. Press Run.</source>
      <translation>Un MDE real de Jacksboro (Tennessee), con una tormenta y un par SAR generados. Pulse Ejecutar.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/session.py" />
      <source>These inputs are no longer in the project, and were left out: {0}.</source>
      <translation>Estas entradas ya no están en el proyecto y se omitieron: {0}.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/banner.py" />
      <source>Open Setup</source>
      <translation>Ir a Instalación</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/banner.py" />
      <source>Restart QGIS to use the new packages.</source>
      <translation>Reinicie QGIS para usar los paquetes nuevos.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/banner.py" />
      <source>FloodCast needs some packages before it can run.</source>
      <translation>FloodCast necesita algunos paquetes para funcionar.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/diagnostics.py" />
      <source>Run the self-test</source>
      <translation>Ejecutar autoprueba</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/diagnostics.py" />
      <source>Runs outside QGIS, so a broken library cannot crash it.</source>
      <translation>Se ejecuta fuera de QGIS, así que una biblioteca dañada no puede cerrarlo.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/diagnostics.py" />
      <source>Copy</source>
      <translation>Copiar</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/diagnostics.py" />
      <source>Copies all this, with the packages' folders, for a bug report.</source>
      <translation>Copia todo esto, con las carpetas de los paquetes, para informar de un error.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/diagnostics.py" />
      <source>Self-test</source>
      <translation>Autoprueba</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/diagnostics.py" />
      <source>This computer</source>
      <translation>Este equipo</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/diagnostics.py" />
      <source>Packages</source>
      <translation>Paquetes</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/diagnostics.py" />
      <source>FloodCast's self-test</source>
      <translation>Autoprueba de FloodCast</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>Clusters (Dask)</source>
      <translation>Clústeres (Dask)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>Install</source>
      <translation>Instalar</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>Remove…</source>
      <translation>Eliminar…</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>Copy the download command</source>
      <translation>Copiar la orden de descarga</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>Log</source>
      <translation>Registro</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>Not now</source>
      <translation>Ahora no</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>PyTorch for the CPU</source>
      <translation>PyTorch para la CPU</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>PyTorch for an NVIDIA GPU</source>
      <translation>PyTorch para una GPU NVIDIA</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>To share ensembles and libraries among several computers.</source>
      <translation>Para repartir conjuntos y bibliotecas entre varios equipos.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>Flood forecasts, SAR maps and calibration need none. PyTorch adds surrogates, GeoPINS, learned downsampling and some sensitivity maps, and can be added later.</source>
      <translation>Los pronósticos, los mapas SAR y la calibración no las necesitan. PyTorch añade los modelos sustitutos, GeoPINS, la reducción aprendida de la resolución y algunos mapas de sensibilidad, y puede instalarse más tarde.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>With no internet, install from a folder of wheels:</source>
      <translation>Sin internet, instale desde una carpeta de archivos wheel:</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>To fill that folder, run the download command on a connected computer with the same system.</source>
      <translation>Para llenar esa carpeta, ejecute la orden de descarga en un equipo conectado con el mismo sistema.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>More options</source>
      <translation>Más opciones</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>Install again</source>
      <translation>Reinstalar</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>Installing FloodCast's packages</source>
      <translation>Instalando los paquetes de FloodCast</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>Remove the packages that FloodCast installed ({0})? Your results are kept.</source>
      <translation>¿Eliminar los paquetes que instaló FloodCast ({0})? Sus resultados se conservan.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>Cannot remove {folder} ({cause}). Close QGIS and delete that folder.</source>
      <translation>No se puede eliminar {folder} ({cause}). Cierre QGIS y borre esa carpeta.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>Removing FloodCast's packages</source>
      <translation>Eliminando los paquetes de FloodCast</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>Cancelled. Nothing was changed.</source>
      <translation>Cancelado. No se cambió nada.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>The earlier installation is unchanged.</source>
      <translation>La instalación anterior no ha cambiado.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>Some files are in use. They will be deleted when QGIS next starts.</source>
      <translation>Algunos archivos están en uso. Se borrarán la próxima vez que se inicie QGIS.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>Press Install below.</source>
      <translation>Pulse Instalar, más abajo.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>FloodCast is ready, with the packages in {0}.</source>
      <translation>FloodCast está listo, con los paquetes de {0}.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>FloodCast is ready. Its packages take {0}.</source>
      <translation>FloodCast está listo. Sus paquetes ocupan {0}.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>The packages are removed. FloodCast works until QGIS closes.</source>
      <translation>Los paquetes se han eliminado. FloodCast funciona hasta que se cierre QGIS.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>FloodCast is ready.</source>
      <translation>FloodCast está listo.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>QGIS already has all of this.</source>
      <translation>QGIS ya tiene todo esto.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>Nothing to download, and about {installed} in your QGIS profile. QGIS itself is not changed.</source>
      <translation>Nada que descargar, y unos {installed} en su perfil de QGIS. QGIS no se modifica.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/packages.py" />
      <source>About {download} to download, and {installed} in your QGIS profile. QGIS itself is not changed.</source>
      <translation>Unos {download} de descarga, y {installed} en su perfil de QGIS. QGIS no se modifica.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/page.py" />
      <source>Run jobs in a separate process</source>
      <translation>Usar un proceso aparte</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/page.py" />
      <source>For when a library does not load, or QGIS crashes in a job. Each job starts a few seconds later.</source>
      <translation>Para cuando una biblioteca no se carga o QGIS se cierra durante un trabajo. Cada trabajo empieza unos segundos más tarde.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/page.py" />
      <source>The environment variable {0} decides this.</source>
      <translation>Lo decide la variable de entorno {0}.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/page.py" />
      <source>Diagnostics</source>
      <translation>Diagnóstico</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/setup/page.py" />
      <source>If something goes wrong</source>
      <translation>Si algo falla</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/steps.py" />
      <source>Terrain</source>
      <translation>Terreno</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/steps.py" />
      <source>Satellite</source>
      <translation>Satélite</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/steps.py" />
      <source>Rainfall</source>
      <translation>Lluvia</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/steps.py" />
      <source>Model</source>
      <translation>Modelo</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/steps.py" />
      <source>Results</source>
      <translation>Resultados</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/steps.py" />
      <source>Use a trial storm: 50 mm in 1 h</source>
      <translation>Usar tormenta de prueba: 50 mm en 1 h</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/steps.py" />
      <source>Next</source>
      <translation>Siguiente</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/steps.py" />
      <source>Run the forecast</source>
      <translation>Ejecutar el pronóstico</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/steps.py" />
      <source>Choose the layer or file that holds the ground levels.</source>
      <translation>Elija la capa o el archivo con las cotas del terreno.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/steps.py" />
      <source>Problems to mend: {0}. Run shows the first.</source>
      <translation>Problemas por corregir: {0}. Ejecutar muestra el primero.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/steps.py" />
      <source>Choose a DEM under Terrain, or try the example.</source>
      <translation>Elija un MDE en Terreno o pruebe el ejemplo.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/steps.py" />
      <source>Add water: a SAR pair, rainfall, or an inflow under Model.</source>
      <translation>Añada agua: un par SAR, lluvia, o un aporte en Modelo.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/steps.py" />
      <source>Water comes from: {0}.</source>
      <translation>El agua procede de: {0}.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/steps.py" />
      <source>See the warnings under: {0}.</source>
      <translation>Vea las advertencias en: {0}.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/steps.py" />
      <source>Checking…</source>
      <translation>Comprobando…</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/timing.py" />
      <source>{0} so far</source>
      <translation>Lleva {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/timing.py" />
      <source>{0} so far, about {1} left</source>
      <translation>Lleva {0}; falta aprox. {1}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/toolbox.py" />
      <source>Use a cluster</source>
      <translation>Usar un clúster</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/toolbox.py" />
      <source>Resume a stopped run</source>
      <translation>Reanudar una simulación detenida</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/toolbox.py" />
      <source>Check and calibrate</source>
      <translation>Comprobar y calibrar</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/toolbox.py" />
      <source>Risk</source>
      <translation>Riesgo</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/toolbox.py" />
      <source>Surrogates</source>
      <translation>Modelos sustitutos</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/toolbox.py" />
      <source>Run</source>
      <translation>Ejecutar</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/toolbox.py" />
      <source>Taken from the forecast: {0}.</source>
      <translation>Se toma del pronóstico: {0}.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/toolbox.py" />
      <source>The forecast's pages</source>
      <translation>Las páginas del pronóstico</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/toolbox.py" />
      <source>Choose a product, a hyetograph or rain gauges under {0}.</source>
      <translation>Elija un producto, un hietograma o pluviómetros en {0}.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/toolbox.py" />
      <source>First give {field}, under {tab}.</source>
      <translation>Indique primero {field}, en {tab}.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/toolbox.py" />
      <source>Ensembles, variations and libraries run on the Dask cluster at this address, from Processing too. It is remembered. Use only a cluster that you trust.</source>
      <translation>Los conjuntos, las variantes y las bibliotecas se ejecutan en el clúster Dask de esta dirección, también desde Procesos. La dirección se recuerda. Use solo un clúster de confianza.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/toolbox.py" />
      <source>None: this computer</source>
      <translation>Ninguno: este equipo</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/toolbox.py" />
      <source>Its folder</source>
      <translation>Su carpeta</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/toolbox.py" />
      <source>The folder that the stopped run was writing to.</source>
      <translation>La carpeta en la que escribía la simulación detenida.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/toolbox.py" />
      <source>A job goes on from its last checkpoint, if its inputs are as they were.</source>
      <translation>Un trabajo continúa desde su último punto de control, si sus entradas no han cambiado.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/widgets.py" />
      <source>There is a problem in here.</source>
      <translation>Aquí dentro hay un problema.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/panels/widgets.py" />
      <source>{title} ({count} set)</source>
      <translation>{title} ({count})</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/algorithm.py" />
      <source>Earlier results in {asked} are open in the project, so the new ones go to {free}.</source>
      <translation>Los resultados anteriores de {asked} están abiertos en el proyecto, así que los nuevos van a {free}.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/base.py" />
      <source>flood</source>
      <translation>inundación</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/base.py" />
      <source>Point at an advanced parameter to see its help.</source>
      <translation>Señale un parámetro avanzado para ver su ayuda.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/base.py" />
      <source>Limits</source>
      <translation>Limitaciones</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/base.py" />
      <source>Inputs</source>
      <translation>Entradas</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/base.py" />
      <source>Outputs</source>
      <translation>Salidas</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/base.py" />
      <source>{label} ({name}) is missing.</source>
      <translation>Falta {label} ({name}).</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/designer.py" />
      <source>Open a Copy in the Model Designer…</source>
      <translation>Abrir una copia en el diseñador de modelos…</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>Scores and calibration</source>
      <translation>Métricas y calibración</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>Ready-made models</source>
      <translation>Modelos listos para usar</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>A map is no better than its DEM and rain. Most DEMs show no river bed, culvert or sewer, so add those that matter. The default scheme leaves out advection: choose full for dam breaks and other fast flow.</source>
      <translation>Un mapa no es mejor que su MDE y su lluvia. La mayoría de los MDE no muestran lechos, alcantarillas ni colectores, así que añada los que importen. El esquema predeterminado omite la advección: elija full para roturas de presa y otros flujos rápidos.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>Radar misses floods under trees, among buildings and in wind. Sand, tarmac and wet snow can pass for water.</source>
      <translation>El radar no ve las inundaciones bajo árboles, entre edificios ni con viento. La arena, el asfalto y la nieve húmeda pueden pasar por agua.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>Depths are overstated in streams one or two cells wide, and are mostly the DEM's error on very flat ground. Look at the quality layer.</source>
      <translation>Los calados se sobrestiman en cauces de una o dos celdas de ancho, y en terreno muy llano son sobre todo el error del MDE. Consulte la capa de calidad.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>Projecting sharpens a coarse flood and cannot mend it; under rain, it is not close to a fine run. Water that is left out behind an embankment is no proof that the land is safe.</source>
      <translation>La proyección afina una inundación gruesa, pero no la corrige; con lluvia, no se acerca a una simulación fina. Que no se dibuje agua tras un terraplén no prueba que el terreno sea seguro.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>The default thresholds were set for Pakistan as a whole. Set your own for a small or wet catchment.</source>
      <translation>Los umbrales predeterminados se fijaron para todo Pakistán. Fije los suyos para una cuenca pequeña o húmeda.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>A network is at best as right as the solver that taught it, and only for events like those it saw.</source>
      <translation>Una red acierta, como mucho, tanto como el simulador que la enseñó, y solo en eventos parecidos a los que vio.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>simulate, inundation, hydraulic, shallow water, rain, river</source>
      <translation>simular, inundación, hidráulica, aguas someras, lluvia, río</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>simulate, inundation, hydraulic, scenario, toml, resume</source>
      <translation>simular, inundación, hidráulica, escenario, toml, reanudar</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>geopins, neural network, resolution</source>
      <translation>geopins, red neuronal, resolución</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>GeoPINS is for research. Finer cells add no accuracy to the run that they come from.</source>
      <translation>GeoPINS es para investigación. Unas celdas más finas no añaden exactitud a la simulación de la que proceden.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>dem, lidar, downsample, resample, embankment</source>
      <translation>mde, lidar, reducir la resolución, remuestrear, terraplén</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>The result is a DEM for the solver at this cell size: do not resample it or read ground levels off it. Single floods can be worse than on the block mean. Every method but mean needs torch.</source>
      <translation>El resultado es un MDE para el simulador con este tamaño de celda: no lo remuestree ni lea en él cotas del terreno. Una inundación concreta puede salir peor que con la media por bloques. Todos los métodos salvo mean necesitan torch.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>dem, lidar, downscale, resolution, depth</source>
      <translation>mde, lidar, desagregar, resolución, calado</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>manning, friction, land cover, worldcover, nlcd</source>
      <translation>manning, fricción, cobertura del suelo, worldcover, nlcd</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>The tables hold typical values, not those of your site. Calibrate them where you have observations.</source>
      <translation>Las tablas contienen valores típicos, no los de su zona. Calíbrelos donde tenga observaciones.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>sar, radar, sentinel-1, change detection, extent</source>
      <translation>sar, radar, sentinel-1, detección de cambios, extensión</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>depth, extent, outline, water level, fwdet</source>
      <translation>calado, extensión, contorno, nivel del agua, fwdet</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>rain, precipitation, warning, threshold, imerg, radar, gauge</source>
      <translation>lluvia, precipitación, aviso, umbral, imerg, radar, pluviómetro</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>rain, design storm, hyetograph, scs, return period</source>
      <translation>lluvia, tormenta de diseño, hietograma, scs, período de retorno</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>The depth and the pattern are yours to choose: take them from local rainfall statistics.</source>
      <translation>La lámina y el patrón los elige usted: tómelos de las estadísticas locales de lluvia.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>rain, precipitation, imerg, gpm, nasa, earthdata</source>
      <translation>lluvia, precipitación, imerg, gpm, nasa, earthdata</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>IMERG's cells are about 10 km wide and half an hour long, so it smooths local cloudbursts.</source>
      <translation>Las celdas de IMERG miden unos 10 km y duran media hora, así que suaviza los aguaceros locales.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>validate, compare, accuracy, csi, nse, kge</source>
      <translation>validar, comparar, exactitud, csi, nse, kge</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>The reference has errors too. A score that is undefined, such as the CSI of two dry maps, is empty.</source>
      <translation>La referencia también tiene errores. Una métrica no definida, como el CSI de dos mapas secos, queda vacía.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>compare, difference, change, before and after, options</source>
      <translation>comparar, diferencia, cambio, antes y después, alternativas</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>Differences smaller than the errors of the DEM and the model mean little.</source>
      <translation>Las diferencias menores que los errores del MDE y del modelo significan poco.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>fit, manning, roughness, infiltration, observations</source>
      <translation>ajustar, manning, rugosidad, infiltración, observaciones</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>A fitted score is not a validation. Fitted values also make up for errors in the terrain and the rain, and hold only for this cell size.</source>
      <translation>Una métrica ajustada no es una validación. Los valores ajustados también compensan errores del terreno y de la lluvia, y solo valen para este tamaño de celda.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>sensitivity, gradient, embankment, gap</source>
      <translation>sensibilidad, gradiente, terraplén, hueco</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>The map holds for small changes. A crest that stays dry has no effect, however near it is to being overtopped. The full scheme, culverts, pumps and Green-Ampt losses need torch.</source>
      <translation>El mapa vale para cambios pequeños. Una coronación que queda seca no tiene efecto, por cerca que esté de desbordarse. El esquema completo, las alcantarillas, las bombas y las pérdidas de Green-Ampt necesitan torch.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>training data, events, machine learning</source>
      <translation>datos de entrenamiento, eventos, aprendizaje automático</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>Each event is a whole run of the solver. Rain and inflows are varied, and water levels are not.</source>
      <translation>Cada evento es una simulación completa. Se varían la lluvia y los aportes, pero no los niveles del agua.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>neural network, machine learning, cldnet, fno, unet, pefnn</source>
      <translation>red neuronal, aprendizaje automático, cldnet, fno, unet, pefnn</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>neural network, machine learning, nowcast, emulator</source>
      <translation>red neuronal, aprendizaje automático, predicción inmediata, emulador</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>neural network, validate, compare, csi</source>
      <translation>red neuronal, validar, comparar, csi</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>It takes as long as a run of the solver. Agreement with the solver is not agreement with a real flood.</source>
      <translation>Tarda tanto como una simulación. Coincidir con el simulador no es coincidir con una inundación real.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>probability, uncertainty, monte carlo, percentile</source>
      <translation>probabilidad, incertidumbre, monte carlo, percentil</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>The default spreads are not fitted to anything. Take them from the errors of your own forecasts.</source>
      <translation>Las dispersiones predeterminadas no se han ajustado a nada. Tómelas de los errores de sus propios pronósticos.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>scenarios, return period, options, levee, compare</source>
      <translation>escenarios, período de retorno, alternativas, dique, comparar</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>impact, buildings, roads, population, zones</source>
      <translation>impacto, edificios, carreteras, población, zonas</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>Floor levels are not known, and a bridge counts as flooded where the river under it is.</source>
      <translation>No se conocen las cotas de los pisos, y un puente cuenta como inundado si lo está el río que pasa debajo.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>model, sar, radar, sentinel-1, depth</source>
      <translation>modelo, sar, radar, sentinel-1, calado</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>model, rain, warning, simulate, csi</source>
      <translation>modelo, lluvia, aviso, simular, csi</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/guide.py" />
      <source>model, dem, lidar, downsample, simulate</source>
      <translation>modelo, mde, lidar, reducir la resolución, simular</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/install.py" />
      <source>Install FloodCast's packages</source>
      <translation>Instalar los paquetes de FloodCast</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/install.py" />
      <source>install,setup,packages,dependencies</source>
      <translation>instalar,instalación,paquetes,dependencias,install</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/install.py" />
      <source>Downloads the Python packages that FloodCast needs into a private folder in your QGIS profile, as the Setup page of the FloodCast panel does. It replaces an earlier installation, and changes nothing of QGIS.</source>
      <translation>Descarga los paquetes de Python que necesita FloodCast en una carpeta privada de su perfil de QGIS, como hace la página Instalación del panel de FloodCast. Reemplaza una instalación anterior y no cambia nada de QGIS.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/install.py" />
      <source>Neural networks: none, or PyTorch for the CPU or for an NVIDIA GPU</source>
      <translation>Redes neuronales: ninguna, o PyTorch para la CPU o para una GPU NVIDIA</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/install.py" />
      <source>Install from a folder of wheels, with no network</source>
      <translation>Instalar desde una carpeta de archivos wheel, sin red</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/install.py" />
      <source>Folder of packages</source>
      <translation>Carpeta de paquetes</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/install.py" />
      <source>NETWORKS must be one of: {0}.</source>
      <translation>NETWORKS debe ser uno de estos valores: {0}.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/install.py" />
      <source>About {download} to download, and {installed} on disk.</source>
      <translation>Unos {download} de descarga, y {installed} en disco.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/models.py" />
      <source>To see or change its steps, right-click it in the toolbox and open a copy in the model designer.</source>
      <translation>Para ver o cambiar sus pasos, haga clic derecho sobre él en la caja de herramientas y abra una copia en el diseñador de modelos.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/models.py" />
      <source>The model stopped. The lines above say why.</source>
      <translation>El modelo se detuvo. Las líneas anteriores dicen por qué.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/models.py" />
      <source>Warnings of all the steps:</source>
      <translation>Advertencias de todos los pasos:</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/parameters.py" />
      <source>Add the result layers to the project</source>
      <translation>Añadir las capas de resultados al proyecto</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/parameters.py" />
      <source>Turn it off for a large batch, or for the inner steps of a model.</source>
      <translation>Desactívelo en un lote grande, o en los pasos interiores de un modelo.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/parameters.py" />
      <source>Warnings</source>
      <translation>Advertencias</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/parameters.py" />
      <source>{label} (such as 90 min, 6 h or 2 d)</source>
      <translation>{label} (como 90 min, 6 h o 2 d)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/parameters.py" />
      <source>{label} (UTC, such as 2024-05-08 06:00)</source>
      <translation>{label} (UTC, como 2024-05-08 06:00)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/parameters.py" />
      <source>Scenario files</source>
      <translation>Archivos de escenario</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/processing/parameters.py" />
      <source>All files</source>
      <translation>Todos los archivos</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/text.py" />
      <source>About this translation</source>
      <translation>Traducción al español hecha por un modelo de IA, sin revisión humana.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/text.py" />
      <source>Yes</source>
      <translation>Sí</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/text.py" />
      <source>No</source>
      <translation>No</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/catalog.py" />
      <source>Simulates a flood from a DEM and at least one source of water: rainfall, a SAR pair or outline that gives the flood at the start, an inflow or a boundary. Writes depth, extent, speed, timing and hazard, with a report.</source>
      <translation>Simula una inundación a partir de un MDE y al menos una fuente de agua: lluvia, un par SAR o un contorno que da la inundación inicial, un aporte o una frontera. Escribe el calado, la extensión, la velocidad, los tiempos y la peligrosidad, con un informe.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/catalog.py" />
      <source>Forecast a flood</source>
      <translation>Pronosticar una inundación</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/credentials.py" />
      <source>this is not a stored authentication configuration that holds a token, or the store is locked</source>
      <translation>no es una configuración de autenticación guardada que contenga un token, o el almacén está bloqueado</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/credentials.py" />
      <source>In Settings &gt; Options &gt; Authentication, add a Basic configuration with the token as its password.</source>
      <translation>En Configuración &gt; Opciones &gt; Autenticación, añada una configuración básica con el token como contraseña.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/credentials.py" />
      <source>Choose an HTTP proxy in Settings &gt; Options &gt; Network.</source>
      <translation>Elija un proxy HTTP en Configuración &gt; Opciones &gt; Red.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/credentials.py" />
      <source>Proxy</source>
      <translation>Proxy</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/credentials.py" />
      <source>downloads cannot go through a SOCKS proxy</source>
      <translation>las descargas no pueden pasar por un proxy SOCKS</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/estimates.py" />
      <source>{0:.1f} million</source>
      <translation>{0:.1f} millones de</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/estimates.py" />
      <source>{cells} cells. About {memory} of memory.</source>
      <translation>{cells} celdas. Unos {memory} de memoria.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/estimates.py" />
      <source>{period} on {cells} cells: about {least} to {most}, and {memory} of memory.</source>
      <translation>{period} en {cells} celdas: aprox. de {least} a {most}, y {memory} de memoria.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/estimates.py" />
      <source>That includes compiling the solver, once.</source>
      <translation>Incluye compilar el simulador, una sola vez.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/estimates.py" />
      <source>The torch engine is slow on a CPU.</source>
      <translation>El motor torch es lento en una CPU.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/estimates.py" />
      <source>Cells twice as wide take an eighth of the time.</source>
      <translation>Con celdas el doble de anchas se tarda la octava parte.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/fields.py" />
      <source>{label} as a raster</source>
      <translation>{label} como ráster</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/fields.py" />
      <source>In place of the number.</source>
      <translation>En lugar del número.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/fields.py" />
      <source>A layer in any CRS. Attribute fields that are read: {0}.</source>
      <translation>Una capa en cualquier SRC. Campos de atributos que se leen: {0}.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/fields.py" />
      <source>Give a number, or the path of a CSV or RDB series.</source>
      <translation>Indique un número, o la ruta de una serie CSV o RDB.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/fields.py" />
      <source>A Basic configuration in QGIS's authentication store, with the token as its password.</source>
      <translation>Una configuración básica del almacén de autenticación de QGIS, con el token como contraseña.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/fields.py" />
      <source>In the DEM's CRS.</source>
      <translation>En el SRC del MDE.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/fields.py" />
      <source>Set here, it holds for every feature, in place of the field {0}.</source>
      <translation>Si se indica aquí, vale para todos los objetos, en lugar del campo {0}.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/launch.py" />
      <source>it is missing</source>
      <translation>falta</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/launch.py" />
      <source>Give it, then run again.</source>
      <translation>Indíquelo y vuelva a ejecutar.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/launch.py" />
      <source>it was given several values</source>
      <translation>recibió varios valores</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/launch.py" />
      <source>Give one.</source>
      <translation>Indique uno.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/launch.py" />
      <source>Copying {0}</source>
      <translation>Copiando {0}</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/launch.py" />
      <source>{0!r} is not a number</source>
      <translation>{0!r} no es un número</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/launch.py" />
      <source>Write the number alone, with a decimal point.</source>
      <translation>Escriba solo el número, con punto decimal.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/problems.py" />
      <source>Give a number or a raster, not both.</source>
      <translation>Indique un número o un ráster, no ambos.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/problems.py" />
      <source>This is needed.</source>
      <translation>Este dato es necesario.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/problems.py" />
      <source>A flood is found by comparing two dates. Add this scene, or remove the other.</source>
      <translation>Una inundación se detecta comparando dos fechas. Añada esta escena o quite la otra.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/sketches.py" />
      <source>{name} has no place in the DEM's CRS</source>
      <translation>{name} no tiene cabida en el SRC del MDE</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/sketches.py" />
      <source>Delete it, or draw it again.</source>
      <translation>Bórrelo o vuelva a dibujarlo.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/sources.py" />
      <source>the layer's data source cannot be opened</source>
      <translation>no se puede abrir la fuente de datos de la capa</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/sources.py" />
      <source>Repair or replace it.</source>
      <translation>Repárela o reemplácela.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/sources.py" />
      <source>{0} is the wrong kind of layer</source>
      <translation>{0} no es el tipo de capa adecuado</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/sources.py" />
      <source>Choose another.</source>
      <translation>Elija otra.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/sources.py" />
      <source>it is a map picture, not a grid of values</source>
      <translation>es una imagen de mapa, no una cuadrícula de valores</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/sources.py" />
      <source>Download the data as a GeoTIFF.</source>
      <translation>Descargue los datos como GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/sources.py" />
      <source>no feature is selected</source>
      <translation>no hay ningún objeto seleccionado</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/sources.py" />
      <source>Select some, or use the whole layer.</source>
      <translation>Seleccione alguno o use toda la capa.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/sources.py" />
      <source>the layer could not be copied to a file ({0})</source>
      <translation>no se pudo copiar la capa a un archivo ({0})</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/sources.py" />
      <source>Check that the output folder has room, or export the layer and use that.</source>
      <translation>Compruebe que haya espacio en la carpeta de salida, o exporte la capa y use esa copia.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/stored.py" />
      <source>A newer FloodCast saved this project's settings. Update FloodCast to use them.</source>
      <translation>Un FloodCast más reciente guardó la configuración de este proyecto. Actualice FloodCast para usarla.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/stored.py" />
      <source>FloodCast's settings in this project are damaged, and were not loaded.</source>
      <translation>La configuración de FloodCast de este proyecto está dañada y no se cargó.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Mean of each block</source>
      <translation>Media de cada bloque</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Mean over a disc</source>
      <translation>Media en un círculo</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>As published</source>
      <translation>Como se publicó</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>The same everywhere</source>
      <translation>Igual en todas partes</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>The end of the run</source>
      <translation>El final de la simulación</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>The depth at the end</source>
      <translation>El calado al final</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Inertial (fastest)</source>
      <translation>Inercial (el más rápido)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Full equations (dam breaks)</source>
      <translation>Completo (roturas de presa)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>GeoPINS (neural, slow)</source>
      <translation>GeoPINS (neuronal, lento)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>numba (fastest)</source>
      <translation>numba (el más rápido)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>torch (slow on a CPU)</source>
      <translation>torch (lento en una CPU)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Metres</source>
      <translation>Metros</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Centimetres</source>
      <translation>Centímetros</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Millimetres</source>
      <translation>Milímetros</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Feet</source>
      <translation>Pies</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>US survey feet</source>
      <translation>Pies topográficos (EE. UU.)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>A flood extent</source>
      <translation>Una extensión inundada</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Learned (keeps embankments)</source>
      <translation>Aprendido (conserva terraplenes)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Trained on this DEM</source>
      <translation>Entrenado con este MDE</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Compact</source>
      <translation>Compacta</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Alternating block</source>
      <translation>Bloques alternos</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Uniform</source>
      <translation>Uniforme</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>SCS type I</source>
      <translation>SCS tipo I</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>SCS type IA</source>
      <translation>SCS tipo IA</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>SCS type II</source>
      <translation>SCS tipo II</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>SCS type III</source>
      <translation>SCS tipo III</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Half of each</source>
      <translation>Mitad y mitad</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Moving across the site</source>
      <translation>Cruzan el sitio</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Inverse distance</source>
      <translation>Inverso de la distancia</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Nearest gauge</source>
      <translation>Pluviómetro más cercano</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Bilinear (smooth)</source>
      <translation>Bilineal (suave)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Conservative (keeps volume)</source>
      <translation>Conservativo (conserva volumen)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Refuse to run</source>
      <translation>No ejecutar</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Count as dry</source>
      <translation>Contar como seco</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Interpolate</source>
      <translation>Interpolar</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Start</source>
      <translation>Inicio</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Middle</source>
      <translation>Centro</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>End</source>
      <translation>Fin</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>The peak</source>
      <translation>El máximo</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Day, month, year</source>
      <translation>Día, mes, año</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Month, day, year</source>
      <translation>Mes, día, año</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Year, month, day</source>
      <translation>Año, mes, día</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Open: water leaves</source>
      <translation>Abierto: el agua sale</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Wall: water stays</source>
      <translation>Muro: el agua se queda</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>North</source>
      <translation>Norte</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>East</source>
      <translation>Este</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>South</source>
      <translation>Sur</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>West</source>
      <translation>Oeste</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Robust (recommended)</source>
      <translation>Robusto (recomendado)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>As published (any change)</source>
      <translation>Publicado (cualquier cambio)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Decibels</source>
      <translation>Decibelios</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Power</source>
      <translation>Potencia</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Amplitude</source>
      <translation>Amplitud</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Uncalibrated 8-bit picture</source>
      <translation>Imagen de 8 bits sin calibrar</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Lee filter</source>
      <translation>Filtro de Lee</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Adjoint</source>
      <translation>Adjunto</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Finite differences</source>
      <translation>Diferencias finitas</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Early (after 4 hours)</source>
      <translation>Early (a las 4 horas)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Late (after 14 hours)</source>
      <translation>Late (a las 14 horas)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Final (after 3.5 months)</source>
      <translation>Final (a los 3.5 meses)</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Cell</source>
      <translation>Celda</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Square kilometre</source>
      <translation>Kilómetro cuadrado</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Hectare</source>
      <translation>Hectárea</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>YYYY-MM-DD hh:mm</source>
      <translation>AAAA-MM-DD hh:mm</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>As the file says</source>
      <translation>Según el archivo</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>The DEM's own</source>
      <translation>El del MDE</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Files or a pattern</source>
      <translation>Archivos o un patrón</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/tools/wording.py" />
      <source>Number or file</source>
      <translation>Número o archivo</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/unavailable.py" />
      <source>This QGIS comes with Python {0}, and FloodCast needs 3.10 or later. Install a newer QGIS.</source>
      <translation>Este QGIS incluye Python {0}, y FloodCast necesita 3.10 o posterior. Instale un QGIS más reciente.</translation>
    </message>
    <message>
      <location filename="../floodcast_plugin/unavailable.py" />
      <source>FloodCast was updated. Restart QGIS to use the new version.</source>
      <translation>FloodCast se actualizó. Reinicie QGIS para usar la nueva versión.</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>Downsample, simulate and project back</source>
      <translation>Reducir la resolución, simular y proyectar de vuelta</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>Coarsen the DEM</source>
      <translation>Reducir la resolución del MDE</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>Coarse DEM</source>
      <translation>MDE grueso</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>Simulate the flood</source>
      <translation>Simular la inundación</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>Folder for the coarse run</source>
      <translation>Carpeta de la simulación gruesa</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>Project onto the fine DEM</source>
      <translation>Proyectar sobre el MDE fino</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>Depth on the fine DEM</source>
      <translation>Calado en el MDE fino</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>DEM</source>
      <translation>MDE</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>Duration (such as 90 min, 6 h or 2 d)</source>
      <translation>Duración (como 90 min, 6 h o 2 d)</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>Factor</source>
      <translation>Factor</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>Inflows</source>
      <translation>Aportes</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>Inflows: Discharge (m³/s)</source>
      <translation>Aportes: Caudal (m³/s)</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>Manning's n</source>
      <translation>n de Manning</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>Rainfall files</source>
      <translation>Archivos de lluvia</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>Rain duration (such as 90 min, 6 h or 2 d)</source>
      <translation>Duración de la lluvia (como 90 min, 6 h o 2 d)</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>Constant rain (mm/h)</source>
      <translation>Lluvia constante (mm/h)</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>Time zone of the rainfall</source>
      <translation>Zona horaria de la lluvia</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>Rainfall unit</source>
      <translation>Unidad de la lluvia</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>Unit of the DEM's heights</source>
      <translation>Unidad de las cotas del MDE</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>Coarsens a fine DEM such as lidar, simulates the flood on the large cells, which is far quicker, and lays its greatest water level over the fine DEM. Give at least one source of water: an inflow or rain.</source>
      <translation>Reduce la resolución de un MDE fino, como uno de lidar, simula la inundación en las celdas grandes, lo que es mucho más rápido, y coloca su nivel máximo sobre el MDE fino. Indique al menos una fuente de agua: un aporte o lluvia.</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>The fine one, such as lidar.</source>
      <translation>El fino, por ejemplo de lidar.</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>That of the rain by default.</source>
      <translation>Por defecto, la de la lluvia.</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>Fine cells along the side of a coarse one: 2, 4, 8 or 16.</source>
      <translation>Celdas finas en el lado de una gruesa: 2, 4, 8 o 16.</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>A layer in any CRS. Attribute fields that are read: name, unit, time_zone, date_order, column, hold_ends, radius (m), discharge (m³/s).</source>
      <translation>Una capa en cualquier SRC. Campos que se leen: name, unit, time_zone, date_order, column, hold_ends, radius (m), discharge (m³/s).</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>A number, or a hydrograph. Give a number, or the path of a CSV or RDB series. Set here, it holds for every feature, in place of the field discharge.</source>
      <translation>Un número o un hidrograma. Indique un número o la ruta de una serie CSV o RDB. Si se fija aquí, vale para todos los objetos, en lugar del campo discharge.</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>Used where there is no land cover or zone.</source>
      <translation>Se usa donde no hay cobertura ni zona.</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>Learned keeps embankments and ditches, and needs torch. Mean averages each block. Fit trains on this DEM for 20 minutes.</source>
      <translation>El método learned conserva terraplenes y zanjas, y necesita torch; mean promedia cada bloque; fit se entrena con este MDE durante 20 minutos.</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>Files, folders, archives or patterns: IMERG, MRMS, Stage IV, ERA5, ERA5-Land, CMORPH, RADOLAN, CHIRPS, CF NetCDF, GeoTIFFs with the time in their names, or one CSV hyetograph.</source>
      <translation>Archivos, carpetas, archivos comprimidos o patrones: IMERG, MRMS, Stage IV, ERA5, ERA5-Land, CMORPH, RADOLAN, CHIRPS, NetCDF CF, GeoTIFF con la hora en el nombre, o un hietograma CSV.</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>How long it rains from the start of the run. It is dry afterwards.</source>
      <translation>Cuánto llueve desde el inicio de la simulación. Después no llueve.</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>For times in tables and GeoTIFF names that state none: UTC, +05:00 or Asia/Karachi.</source>
      <translation>Para horas de tablas y nombres de GeoTIFF que no la indican: UTC, +05:00 o Asia/Karachi.</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>Only where the files do not say: mm or in (a depth in each interval), mm/h, mm/day, in/h, 0.1 mm.</source>
      <translation>Solo si los archivos no la indican: mm o in (lámina en cada intervalo), mm/h, mm/day, in/h, 0.1 mm.</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>Simulates a flood on a coarsened DEM, and lays it over the fine one.</source>
      <translation>Simula una inundación en un MDE grueso y la coloca sobre el fino.</translation>
    </message>
    <message>
      <location filename="../resources/models/coarsesimulation.model3" />
      <source>Needed where the DEM does not say and its coordinates are in feet.</source>
      <translation>Necesaria si el MDE no la indica y sus coordenadas están en pies.</translation>
    </message>
    <message>
      <location filename="../resources/models/sartodepth.model3" />
      <source>SAR to depth</source>
      <translation>De SAR a calado</translation>
    </message>
    <message>
      <location filename="../resources/models/sartodepth.model3" />
      <source>Estimate its depth</source>
      <translation>Estimar su calado</translation>
    </message>
    <message>
      <location filename="../resources/models/sartodepth.model3" />
      <source>Depth</source>
      <translation>Calado</translation>
    </message>
    <message>
      <location filename="../resources/models/sartodepth.model3" />
      <source>Map the flood</source>
      <translation>Cartografiar la inundación</translation>
    </message>
    <message>
      <location filename="../resources/models/sartodepth.model3" />
      <source>Flood map</source>
      <translation>Mapa de inundación</translation>
    </message>
    <message>
      <location filename="../resources/models/sartodepth.model3" />
      <source>Polarisation</source>
      <translation>Polarización</translation>
    </message>
    <message>
      <location filename="../resources/models/sartodepth.model3" />
      <source>SAR during the flood</source>
      <translation>SAR durante la inundación</translation>
    </message>
    <message>
      <location filename="../resources/models/sartodepth.model3" />
      <source>SAR before the flood</source>
      <translation>SAR antes de la inundación</translation>
    </message>
    <message>
      <location filename="../resources/models/sartodepth.model3" />
      <source>Scale of the values</source>
      <translation>Escala de los valores</translation>
    </message>
    <message>
      <location filename="../resources/models/sartodepth.model3" />
      <source>Maps the flood from radar scenes taken before and during it, reads the water level where its outline meets the DEM, and gives the depth with a map of its quality. Nothing is simulated.</source>
      <translation>Cartografía la inundación con escenas de radar tomadas antes y durante ella, lee el nivel del agua donde su contorno toca el MDE y da el calado con un mapa de su calidad. No se simula nada.</translation>
    </message>
    <message>
      <location filename="../resources/models/sartodepth.model3" />
      <source>Bare-earth elevation. The depth is written on its grid.</source>
      <translation>Elevación del terreno desnudo. El calado se escribe en su cuadrícula.</translation>
    </message>
    <message>
      <location filename="../resources/models/sartodepth.model3" />
      <source>JRC Global Surface Water seasonality (10 to 12 months count), a 0/1 raster, or polygons.</source>
      <translation>Estacionalidad de JRC Global Surface Water (cuentan de 10 a 12 meses), un ráster 0/1 o polígonos.</translation>
    </message>
    <message>
      <location filename="../resources/models/sartodepth.model3" />
      <source>The one to use, which is also that of any file that does not say. auto uses all that every date has.</source>
      <translation>La que se usa, que es también la de los archivos que no la indican. auto usa todas las presentes en todas las fechas.</translation>
    </message>
    <message>
      <location filename="../resources/models/sartodepth.model3" />
      <source>Best from the same orbit. Several dates give a map each, the flooded area over time, and a main map of what was flooded on any of them.</source>
      <translation>Mejor de la misma órbita. Varias fechas dan un mapa cada una, el área inundada a lo largo del tiempo y un mapa principal de lo inundado en cualquiera de ellas.</translation>
    </message>
    <message>
      <location filename="../resources/models/sartodepth.model3" />
      <source>Rasters, or raw Sentinel-1 GRD products (.SAFE or .zip). VV and VH may be bands or separate files. Several dates are averaged.</source>
      <translation>Rásteres o productos Sentinel-1 GRD sin procesar (.SAFE o .zip). VV y VH pueden ser bandas o archivos separados. Si hay varias fechas, se promedian.</translation>
    </message>
    <message>
      <location filename="../resources/models/sartodepth.model3" />
      <source>stretched is an uncalibrated 8-bit picture. auto recognises the scale, and asks when it cannot tell.</source>
      <translation>stretched es una imagen de 8 bits sin calibrar. auto reconoce la escala y pregunta cuando no puede deducirla.</translation>
    </message>
    <message>
      <location filename="../resources/models/sartodepth.model3" />
      <source>Maps a flood from a SAR pair, and estimates its depth from a DEM.</source>
      <translation>Cartografía una inundación con un par SAR y estima su calado con un MDE.</translation>
    </message>
    <message>
      <location filename="../resources/models/warnsimulatescore.model3" />
      <source>Rainfall warning, simulation and score</source>
      <translation>Aviso de lluvia, simulación y evaluación</translation>
    </message>
    <message>
      <location filename="../resources/models/warnsimulatescore.model3" />
      <source>Is a threshold exceeded?</source>
      <translation>¿Se supera algún umbral?</translation>
    </message>
    <message>
      <location filename="../resources/models/warnsimulatescore.model3" />
      <source>Say that nothing was simulated</source>
      <translation>Avisar de que no se simuló nada</translation>
    </message>
    <message>
      <location filename="../resources/models/warnsimulatescore.model3" />
      <source>Folder for the simulation</source>
      <translation>Carpeta de la simulación</translation>
    </message>
    <message>
      <location filename="../resources/models/warnsimulatescore.model3" />
      <source>Analyse the rain</source>
      <translation>Analizar la lluvia</translation>
    </message>
    <message>
      <location filename="../resources/models/warnsimulatescore.model3" />
      <source>Score it</source>
      <translation>Evaluarla</translation>
    </message>
    <message>
      <location filename="../resources/models/warnsimulatescore.model3" />
      <source>Folder for the scores</source>
      <translation>Carpeta de las métricas</translation>
    </message>
    <message>
      <location filename="../resources/models/warnsimulatescore.model3" />
      <source>Cell size (m)</source>
      <translation>Tamaño de celda (m)</translation>
    </message>
    <message>
      <location filename="../resources/models/warnsimulatescore.model3" />
      <source>Warning threshold for 1 day (mm)</source>
      <translation>Umbral de aviso en 1 día (mm)</translation>
    </message>
    <message>
      <location filename="../resources/models/warnsimulatescore.model3" />
      <source>Observed flood</source>
      <translation>Inundación observada</translation>
    </message>
    <message>
      <location filename="../resources/models/warnsimulatescore.model3" />
      <source>Flooded above (m)</source>
      <translation>Inundado por encima de (m)</translation>
    </message>
    <message>
      <location filename="../resources/models/warnsimulatescore.model3" />
      <source>Warning threshold for 2 days (mm)</source>
      <translation>Umbral de aviso en 2 días (mm)</translation>
    </message>
    <message>
      <location filename="../resources/models/warnsimulatescore.model3" />
      <source>Analyses the rain over a DEM. If it exceeds a warning threshold, simulates the flood and scores its greatest depth against an observed flood. If not, it stops there and says so.</source>
      <translation>Analiza la lluvia sobre un MDE. Si supera un umbral de aviso, simula la inundación y evalúa su calado máximo frente a una inundación observada. Si no, se detiene ahí y lo dice.</translation>
    </message>
    <message>
      <location filename="../resources/models/warnsimulatescore.model3" />
      <source>The DEM's own by default.</source>
      <translation>Por defecto, el del MDE.</translation>
    </message>
    <message>
      <location filename="../resources/models/warnsimulatescore.model3" />
      <source>For the area mean.</source>
      <translation>Para la media del área.</translation>
    </message>
    <message>
      <location filename="../resources/models/warnsimulatescore.model3" />
      <source>Ground levels, in any format that GDAL opens.</source>
      <translation>Cotas del terreno, en cualquier formato que abra GDAL.</translation>
    </message>
    <message>
      <location filename="../resources/models/warnsimulatescore.model3" />
      <source>Of the simulation. By default, that of the rain.</source>
      <translation>De la simulación. De forma predeterminada, la de la lluvia.</translation>
    </message>
    <message>
      <location filename="../resources/models/warnsimulatescore.model3" />
      <source>Polygons, a raster of flood classes, or a raster of depths.</source>
      <translation>Polígonos, un ráster de clases de inundación o un ráster de calados.</translation>
    </message>
    <message>
      <location filename="../resources/models/warnsimulatescore.model3" />
      <source>Simulates and scores a flood if the rain exceeds a warning threshold.</source>
      <translation>Simula y evalúa una inundación si la lluvia supera un umbral de aviso.</translation>
    </message>
    <message>
      <location filename="../resources/models/warnsimulatescore.model3" />
      <source>The agreement layer uses the first.</source>
      <translation>La capa de concordancia usa el primero.</translation>
    </message>
    <message>
      <location filename="../resources/models/warnsimulatescore.model3" />
      <source>The rain exceeds no warning threshold, so no flood was simulated. That is no proof that there will be none.</source>
      <translation>La lluvia no supera ningún umbral de aviso, así que no se simuló ninguna inundación. Eso no prueba que no vaya a haberla.</translation>
    </message>
    <message>
      <location filename="../metadata.txt" />
      <source>Flood depth and extent from a DEM, SAR scenes and rainfall</source>
      <translation>Calado y extensión de inundaciones a partir de un MDE, escenas SAR y lluvia</translation>
    </message>
    <message>
      <location filename="../metadata.txt" />
      <source>Maps a flood from SAR scenes, estimates its depth, reads rainfall products and simulates the flood, with styled layers and a report. Needs Python 3.10 or later and Python packages that QGIS lacks, chiefly numba, rasterio, netCDF4 and pyqtgraph (about 110 MB), which it installs into the profile on request. The neural networks also need PyTorch, and clusters Dask. It bundles the weights of three small networks, as safetensors files.</source>
      <translation>Cartografía una inundación con escenas SAR, estima su calado, lee productos de lluvia y simula la inundación, con capas con estilo y un informe. Necesita Python 3.10 o posterior y paquetes de Python que QGIS no trae, sobre todo numba, rasterio, netCDF4 y pyqtgraph (unos 110 MB), que instala en el perfil si se le pide. Las redes neuronales necesitan además PyTorch, y los clústeres, Dask. Incluye los pesos de tres redes pequeñas, como archivos safetensors.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>Calibrate a scenario</source>
      <translation>Calibrar un escenario</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>Fits Manning's n, and optionally infiltration and inflow, to observations. Writes the calibrated scenario, and a report that says which values the observations could not constrain.</source>
      <translation>Ajusta la n de Manning y, si se desea, la infiltración y los aportes a las observaciones. Escribe el escenario calibrado y un informe que indica qué valores no pudieron acotar las observaciones.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>Scenario</source>
      <translation>Escenario</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>With an outline, SAR pair, depths or marks as validation, or gauges with observations.</source>
      <translation>Con un contorno, un par SAR, calados o marcas como validación, o estaciones con observaciones.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>Output folder</source>
      <translation>Carpeta de salida</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>Fit roughness</source>
      <translation>Ajustar la rugosidad</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>Manning's n of each land-cover class, zone and channel.</source>
      <translation>La n de Manning de cada clase de cobertura, zona y canal.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>Fit infiltration</source>
      <translation>Ajustar la infiltración</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>The rate, curve number or conductivity that the scenario uses.</source>
      <translation>La tasa, el número de curva o la conductividad que use el escenario.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>Fit an inflow factor</source>
      <translation>Ajustar un factor de aporte</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>One for all inflows.</source>
      <translation>Uno para todos los aportes.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>Leave as given</source>
      <translation>No modificar</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>Names of classes or zones, separated by semicolons.</source>
      <translation>Nombres de clases o zonas, separados por punto y coma.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>Time budget</source>
      <translation>Tiempo máximo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>Then the best values so far are kept.</source>
      <translation>Al agotarse, se conservan los mejores valores hallados.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>Least Manning's n</source>
      <translation>n de Manning mínima</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>Greatest Manning's n</source>
      <translation>n de Manning máxima</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>Accuracy of the observations</source>
      <translation>Exactitud de las observaciones</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>The least error assumed when judging what they constrain.</source>
      <translation>El error mínimo que se supone al juzgar qué acotan.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>Gradients</source>
      <translation>Gradientes</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>Auto takes the adjoint where it is the faster.</source>
      <translation>auto usa el adjunto cuando es más rápido.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>Maximum depth, calibrated</source>
      <translation>Calado máximo, calibrado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>Maximum depth, as given</source>
      <translation>Calado máximo, sin calibrar</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>Manning's n, calibrated</source>
      <translation>n de Manning, calibrada</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>Hits, misses and false alarms</source>
      <translation>Aciertos, omisiones y falsas alarmas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>Calibrated scenario</source>
      <translation>Escenario calibrado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>Table of parameters</source>
      <translation>Tabla de parámetros</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>Summary</source>
      <translation>Resumen</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>Misfit as given</source>
      <translation>Desajuste inicial</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/__init__.py" />
      <source>Misfit once fitted</source>
      <translation>Desajuste tras calibrar</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/check/__init__.py" />
      <source>Check a forecast against the solver</source>
      <translation>Comprobar un pronóstico con el simulador</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/check/__init__.py" />
      <source>Runs the solver on the scenario of a surrogate's forecast, and maps and scores where the two differ.</source>
      <translation>Ejecuta el simulador con el escenario del pronóstico de un modelo sustituto, y cartografía y evalúa sus diferencias.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/check/__init__.py" />
      <source>Forecast</source>
      <translation>Pronóstico</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/check/__init__.py" />
      <source>The folder that a surrogate's forecast is in.</source>
      <translation>La carpeta que contiene el pronóstico de un modelo sustituto.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/check/__init__.py" />
      <source>For the solver's run and the scores.</source>
      <translation>Para la simulación y las métricas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/check/__init__.py" />
      <source>Go on with a check that was stopped.</source>
      <translation>Continúa una comprobación que se detuvo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/check/__init__.py" />
      <source>Forecast against the solver</source>
      <translation>Pronóstico frente al simulador</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/check/__init__.py" />
      <source>Solver's maximum depth</source>
      <translation>Calado máximo del simulador</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/check/__init__.py" />
      <source>CSI of the peak extent</source>
      <translation>CSI de la extensión máxima</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/check/__init__.py" />
      <source>Error of the peak depth where wet</source>
      <translation>Error del calado máximo en la zona mojada</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/check/__init__.py" />
      <source>Error of the final volume</source>
      <translation>Error del volumen final</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/check/__init__.py" />
      <source>Solver's time over the model's</source>
      <translation>Razón de tiempos simulador/modelo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/compare/__init__.py" />
      <source>Compare two runs</source>
      <translation>Comparar dos simulaciones</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/compare/__init__.py" />
      <source>Maps how much deeper or shallower one flood is than a baseline, and the land that is newly or no longer flooded. Maps on different grids are compared on the coarser one, where both have values.</source>
      <translation>Cartografía cuánto más o menos calado tiene una inundación que otra de base, y el terreno que pasa a inundarse o deja de hacerlo. Los mapas con cuadrículas distintas se comparan en la más gruesa, donde ambos tienen valores.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/compare/__init__.py" />
      <source>A depth map, such as the maximum depth of a run.</source>
      <translation>Un mapa de calado, como el calado máximo de una simulación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/compare/__init__.py" />
      <source>Baseline depth</source>
      <translation>Calado de base</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/compare/__init__.py" />
      <source>The map that changes are measured from.</source>
      <translation>El mapa respecto al que se miden los cambios.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/compare/__init__.py" />
      <source>Flooded above</source>
      <translation>Inundado por encima de</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/compare/__init__.py" />
      <source>Change in depth</source>
      <translation>Cambio de calado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/compare/__init__.py" />
      <source>Newly and no longer flooded</source>
      <translation>Zonas que se inundan o dejan de inundarse</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/compare/__init__.py" />
      <source>Greatest increase in depth</source>
      <translation>Mayor aumento de calado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/compare/__init__.py" />
      <source>Greatest decrease in depth</source>
      <translation>Mayor disminución de calado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/compare/__init__.py" />
      <source>CSI</source>
      <translation>CSI</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/compare/__init__.py" />
      <source>Mean absolute difference where flooded</source>
      <translation>Diferencia absoluta media en la zona inundada</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/__init__.py" />
      <source>Depth from a flood outline</source>
      <translation>Calado a partir de un contorno</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/__init__.py" />
      <source>Reads the water level where the outline meets the ground, spreads it across the flood and subtracts the DEM.</source>
      <translation>Lee el nivel del agua donde el contorno toca el terreno, lo extiende por la inundación y le resta el MDE.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/__init__.py" />
      <source>Flood outline</source>
      <translation>Contorno de la inundación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/__init__.py" />
      <source>Polygons, or a raster with 0 dry, 1 flood, 2 permanent water and 255 not observed.</source>
      <translation>Polígonos, o un ráster con 0 seco, 1 inundado, 2 agua permanente y 255 no observado.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/__init__.py" />
      <source>A GeoTIFF. NAME_quality.tif and NAME_level.tif are written beside it.</source>
      <translation>Un GeoTIFF. Junto a él se escriben NOMBRE_quality.tif y NOMBRE_level.tif.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/__init__.py" />
      <source>Rivers and lakes that the outline leaves out: polygons, a 0/1 raster or JRC seasonality.</source>
      <translation>Ríos y lagos que el contorno omite: polígonos, un ráster 0/1 o la estacionalidad del JRC.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/__init__.py" />
      <source>Nodata is dry</source>
      <translation>Sin datos equivale a seco</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/__init__.py" />
      <source>For rasters that store only the flood.</source>
      <translation>Para rásteres que solo guardan la inundación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/__init__.py" />
      <source>Sea level</source>
      <translation>Nivel del mar</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/__init__.py" />
      <source>Ground at or below it is sea, and the outline along it is no shoreline. By default only a DEM that is exactly 0 over an area, or has no value, is taken as sea.</source>
      <translation>El terreno a ese nivel o por debajo es mar, y allí el contorno no es orilla. Por defecto solo se toma como mar la zona donde el MDE vale exactamente 0 o no tiene valor.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/__init__.py" />
      <source>Smoothing length</source>
      <translation>Longitud de suavizado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/__init__.py" />
      <source>Shoreline levels are averaged over about this distance. By default it follows from their scatter.</source>
      <translation>Los niveles de la orilla se promedian en aproximadamente esta distancia. Por defecto se deduce de su dispersión.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/__init__.py" />
      <source>Quality of the depth</source>
      <translation>Calidad del calado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/__init__.py" />
      <source>Water level</source>
      <translation>Nivel del agua</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/__init__.py" />
      <source>Flooded area</source>
      <translation>Área inundada</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/__init__.py" />
      <source>Volume</source>
      <translation>Volumen</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/__init__.py" />
      <source>Mean depth</source>
      <translation>Calado medio</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/__init__.py" />
      <source>Greatest depth</source>
      <translation>Mayor calado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/__init__.py" />
      <source>Share of the flood with no depth</source>
      <translation>Parte de la inundación sin calado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/__init__.py" />
      <source>Map a flood from SAR</source>
      <translation>Cartografiar una inundación con SAR</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/__init__.py" />
      <source>Compares radar scenes from before and during a flood, and maps the ground that turned into open water.</source>
      <translation>Compara escenas de radar de antes y durante una inundación, y cartografía el terreno que quedó cubierto de agua.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/__init__.py" />
      <source>A GeoTIFF: 0 dry, 1 flood, 2 permanent water, 255 not observed. The other outputs go beside it.</source>
      <translation>Un GeoTIFF: 0 seco, 1 inundado, 2 agua permanente, 255 no observado. Las demás salidas se escriben junto a él.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/__init__.py" />
      <source>Rules out flood on slopes, where radar shadow looks like water.</source>
      <translation>Descarta la inundación en laderas, donde la sombra del radar parece agua.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/__init__.py" />
      <source>robust counts only ground that darkened into water. paper is the rule of Xu et al. (2024), which flags any strong change, even where there is no flood.</source>
      <translation>robust solo cuenta el terreno que se oscureció hasta parecer agua. paper es la regla de Xu et al. (2024), que señala cualquier cambio fuerte, aunque no haya inundación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/__init__.py" />
      <source>Map only the area of</source>
      <translation>Limitar al área de</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/__init__.py" />
      <source>A raster, such as the DEM. Saves time on a whole Sentinel-1 scene.</source>
      <translation>Un ráster, como el MDE. Ahorra tiempo con una escena Sentinel-1 completa.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/__init__.py" />
      <source>Speckle filter</source>
      <translation>Filtro de moteado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/__init__.py" />
      <source>mean averages over a disc. lee does too, but less so across edges. auto is lee for robust on calibrated scenes, and mean otherwise.</source>
      <translation>mean promedia en un círculo. lee también, pero menos a través de los bordes. auto es lee para robust con escenas calibradas, y mean en los demás casos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/__init__.py" />
      <source>Speckle filter radius</source>
      <translation>Radio del filtro de moteado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/__init__.py" />
      <source>If empty: 2 cells for robust, 50 m for paper.</source>
      <translation>Si se deja vacío: 2 celdas para robust, 50 m para paper.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/__init__.py" />
      <source>Steepest flooded ground</source>
      <translation>Pendiente máxima inundable</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/__init__.py" />
      <source>Used with a DEM. If empty: 5 degrees for robust, 5 % for paper.</source>
      <translation>Se usa con un MDE. Si se deja vacía: 5 grados para robust, 5 % para paper.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/__init__.py" />
      <source>Needed where the file does not say and its coordinates are in feet.</source>
      <translation>Necesaria si el archivo no la indica y sus coordenadas están en pies.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/__init__.py" />
      <source>Height above nearest drainage</source>
      <translation>Altura sobre el cauce más cercano</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/__init__.py" />
      <source>A HAND raster in metres. Rules out flood high above any stream.</source>
      <translation>Un ráster HAND en metros. Descarta la inundación muy por encima de cualquier cauce.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/__init__.py" />
      <source>Highest flood above drainage</source>
      <translation>Altura máxima inundable sobre el cauce</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/__init__.py" />
      <source>Smallest flooded patch</source>
      <translation>Mancha inundada mínima</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/__init__.py" />
      <source>Cells that touch at a corner are connected.</source>
      <translation>Las celdas que se tocan por una esquina están conectadas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/__init__.py" />
      <source>Confidence of flood</source>
      <translation>Confianza en la inundación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/__init__.py" />
      <source>Brightened ground</source>
      <translation>Terreno más brillante</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/__init__.py" />
      <source>Flood map of each date</source>
      <translation>Mapa de inundación de cada fecha</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/__init__.py" />
      <source>Flooded area over time</source>
      <translation>Área inundada en el tiempo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/__init__.py" />
      <source>Change histogram</source>
      <translation>Histograma de cambios</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/__init__.py" />
      <source>Flooded share of what was observed</source>
      <translation>Parte inundada de lo observado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/__init__.py" />
      <source>Observed share of the map</source>
      <translation>Parte observada del mapa</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/__init__.py" />
      <source>Download IMERG rainfall</source>
      <translation>Descargar lluvia IMERG</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/__init__.py" />
      <source>Downloads half-hourly IMERG for an area and period with your Earthdata token. Run it again to resume.</source>
      <translation>Descarga IMERG semihorario de un área y un periodo con su token de Earthdata. Ejecútelo de nuevo para reanudar.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/__init__.py" />
      <source>IMERG run</source>
      <translation>Versión de IMERG</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/__init__.py" />
      <source>Early appears after about 4 hours, Late after 14 hours, and the gauge-corrected Final after 3.5 months.</source>
      <translation>Early aparece a las 4 horas aproximadamente, Late a las 14 horas y Final, corregida con pluviómetros, a los 3.5 meses.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/__init__.py" />
      <source>Keep the rain around this raster.</source>
      <translation>Conserva la lluvia en torno a este ráster.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/__init__.py" />
      <source>Area</source>
      <translation>Área</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/__init__.py" />
      <source>In place of a DEM: west, south, east, north in degrees, as in 66,24,71,30.</source>
      <translation>En lugar de un MDE: oeste, sur, este, norte en grados, como en 66,24,71,30.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/__init__.py" />
      <source>Rainfall file</source>
      <translation>Archivo de lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/__init__.py" />
      <source>A NetCDF file (.nc) of the area and period.</source>
      <translation>Un archivo NetCDF (.nc) del área y el periodo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/__init__.py" />
      <source>Earthdata token</source>
      <translation>Token de Earthdata</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/__init__.py" />
      <source>Cache folder</source>
      <translation>Carpeta de caché</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/__init__.py" />
      <source>Keeps the global granules for later downloads. By default, floodcast/imerg in the user's cache folder.</source>
      <translation>Guarda los gránulos globales para descargas posteriores. Por defecto, floodcast/imerg en la carpeta de caché del usuario.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/__init__.py" />
      <source>As in http://host:port. By default, the system's proxy.</source>
      <translation>Como en http://host:port. Por defecto, el proxy del sistema.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/__init__.py" />
      <source>Archive address</source>
      <translation>Dirección del repositorio</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/__init__.py" />
      <source>A mirror with the same folders. The token is sent to this host and to no other.</source>
      <translation>Una réplica con las mismas carpetas. El token se envía a este servidor y a ningún otro.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/__init__.py" />
      <source>Granules downloaded</source>
      <translation>Gránulos descargados</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/__init__.py" />
      <source>Granules already in the cache</source>
      <translation>Gránulos ya presentes en la caché</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/__init__.py" />
      <source>Coarsen a DEM</source>
      <translation>Reducir la resolución de un MDE</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/__init__.py" />
      <source>Makes a coarse DEM for fast runs, which keeps the embankments and ditches that averaging would erase.</source>
      <translation>Crea un MDE grueso para simulaciones rápidas, que conserva los terraplenes y zanjas que un promedio borraría.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/__init__.py" />
      <source>A GeoTIFF. NAME_correction.tif and NAME_report.html are written beside it.</source>
      <translation>Un GeoTIFF. Junto a él se escriben NOMBRE_correction.tif y NOMBRE_report.html.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/__init__.py" />
      <source>Learned applies the bundled network at once; mean averages each block; fit trains on this DEM.</source>
      <translation>learned aplica al instante la red incluida; mean promedia cada bloque; fit entrena con este MDE.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/__init__.py" />
      <source>Compare with the fine DEM</source>
      <translation>Comparar con el MDE fino</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/__init__.py" />
      <source>Run floods on the fine DEM and on each kind of coarse one, and write a report. Fit always does.</source>
      <translation>Simula inundaciones en el MDE fino y en cada tipo de MDE grueso, y escribe un informe. fit siempre lo hace.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/__init__.py" />
      <source>For fit or the comparison, with their fine runs.</source>
      <translation>Para fit o la comparación, con sus simulaciones finas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/__init__.py" />
      <source>Fit to, and compare on, larger and smaller versions of its flood, in place of automatic ones.</source>
      <translation>Ajusta y compara con versiones mayores y menores de su inundación, en lugar de las automáticas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/__init__.py" />
      <source>Network to fit</source>
      <translation>Red que se ajusta</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/__init__.py" />
      <source>Compact goes on from the bundled weights; paper is a new ResNet-18.</source>
      <translation>compact parte de los pesos incluidos; paper es una ResNet-18 nueva.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/__init__.py" />
      <source>Weights</source>
      <translation>Pesos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/__init__.py" />
      <source>A model file, in place of the bundled one.</source>
      <translation>Un archivo de modelo, en lugar del incluido.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/__init__.py" />
      <source>Seed</source>
      <translation>Semilla</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/__init__.py" />
      <source>Correction to the block mean</source>
      <translation>Corrección a la media por bloques</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/__init__.py" />
      <source>Cell size</source>
      <translation>Tamaño de celda</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/__init__.py" />
      <source>Block mean's Huber loss over this DEM's</source>
      <translation>Razón de pérdidas de Huber: media por bloques/este MDE</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>Run an ensemble</source>
      <translation>Simular un conjunto</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>Runs a scenario with many forecasts, or with varied rain, inflow and roughness, and maps the chance of flooding.</source>
      <translation>Simula un escenario con muchos pronósticos, o variando la lluvia, los aportes y la rugosidad, y cartografía la probabilidad de inundación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>What the members vary.</source>
      <translation>El que varían los miembros.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>Members</source>
      <translation>Miembros</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>50 by default, or one for each forecast.</source>
      <translation>Por defecto 50, o uno por pronóstico.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>Members that are there already are not run again.</source>
      <translation>Los miembros que ya existen no se simulan de nuevo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>Forecast rainfall</source>
      <translation>Lluvia pronosticada</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>In place of the scenario's rain: a file or folder for each member, or NetCDF with an axis of members.</source>
      <translation>En lugar de la lluvia del escenario: un archivo o carpeta por miembro, o un NetCDF con un eje de miembros.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>Surrogate</source>
      <translation>Modelo sustituto</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>A model file, or a bundled model's name, in place of the solver.</source>
      <translation>Un archivo de modelo, o el nombre de un modelo incluido, en lugar del simulador.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>Spread of the rain's amount</source>
      <translation>Dispersión de la cantidad de lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>A standard deviation. 30 by default, and 0 with forecast files.</source>
      <translation>Una desviación estándar. Por defecto 30, y 0 con archivos de pronóstico.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>Spread of its timing</source>
      <translation>Dispersión de su momento</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>A tenth of the rain's length by default, and 0 with forecast files.</source>
      <translation>Por defecto, un décimo de la duración de la lluvia, y 0 con archivos de pronóstico.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>Spread of its position</source>
      <translation>Dispersión de su posición</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>East and north, for rain from maps or gauges.</source>
      <translation>Al este y al norte, para lluvia de mapas o pluviómetros.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>Spread of the inflows</source>
      <translation>Dispersión de los aportes</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>A standard deviation. 20 by default, and 0 with forecast files.</source>
      <translation>Una desviación estándar. Por defecto 20, y 0 con archivos de pronóstico.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>Spread of the roughness</source>
      <translation>Dispersión de la rugosidad</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>A standard deviation. 20 by default, and 0 with forecast files or a surrogate.</source>
      <translation>Una desviación estándar. Por defecto 20, y 0 con archivos de pronóstico o un modelo sustituto.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>Depths to exceed</source>
      <translation>Calados que superar</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>The scenario's wet depth, 0.5 and 1 by default.</source>
      <translation>Por defecto, el umbral de mojado del escenario, 0.5 y 1.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>Percentiles</source>
      <translation>Percentiles</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>Of peak depth and arrival time.</source>
      <translation>Del calado máximo y del tiempo de llegada.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>Auto is a CUDA GPU where there is one.</source>
      <translation>auto es una GPU CUDA, si la hay.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>Scheduler</source>
      <translation>Planificador</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>The address of a Dask cluster, such as tcp://host:8786. With none, or local, the work is done here.</source>
      <translation>La dirección de un clúster Dask, como tcp://host:8786. Sin ella, o con local, el trabajo se hace aquí.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>Chance of exceeding</source>
      <translation>Probabilidad de superar</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>Peak depth</source>
      <translation>Calado máximo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>Arrival time</source>
      <translation>Tiempo de llegada</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>Gauge percentiles</source>
      <translation>Percentiles en las estaciones</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>Table of members</source>
      <translation>Tabla de miembros</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>Members that the maps rest on</source>
      <translation>Miembros en que se basan los mapas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>Failed members</source>
      <translation>Miembros fallidos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>Area that half of them flood</source>
      <translation>Área que inunda la mitad de ellos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/__init__.py" />
      <source>Brier score</source>
      <translation>Índice de Brier</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/__init__.py" />
      <source>Gives buildings and roads their depth or chance of flooding, and totals them and people by class and by zone.</source>
      <translation>Asigna a edificios y vías su calado o probabilidad de inundación, y los totaliza, junto con la población, por clase y por zona.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/__init__.py" />
      <source>Such as a run's maximum depth.</source>
      <translation>Por ejemplo, el calado máximo de una simulación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/__init__.py" />
      <source>Probability</source>
      <translation>Probabilidad</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/__init__.py" />
      <source>In place of a depth: an ensemble's chance of flooding.</source>
      <translation>En lugar de un calado: la probabilidad de inundación de un conjunto.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/__init__.py" />
      <source>Buildings</source>
      <translation>Edificios</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/__init__.py" />
      <source>Footprints or points.</source>
      <translation>Huellas o puntos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/__init__.py" />
      <source>Roads</source>
      <translation>Vías</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/__init__.py" />
      <source>Or any other lines.</source>
      <translation>O cualesquiera otras líneas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/__init__.py" />
      <source>Population</source>
      <translation>Población</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/__init__.py" />
      <source>People in each cell, on any grid.</source>
      <translation>Personas en cada celda, en cualquier cuadrícula.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/__init__.py" />
      <source>Zones</source>
      <translation>Zonas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/__init__.py" />
      <source>Districts to give totals for.</source>
      <translation>Distritos para los que se dan totales.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/__init__.py" />
      <source>Zone names</source>
      <translation>Nombres de las zonas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/__init__.py" />
      <source>The zones' field; name by default.</source>
      <translation>El campo de las zonas; por defecto, name.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/__init__.py" />
      <source>Class limits</source>
      <translation>Límites de clase</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/__init__.py" />
      <source>Up to six depths in m, or chances from 0 to 1. Above the first is flooded. From 0.1 m, or from 0, by default.</source>
      <translation>Hasta seis calados en m, o probabilidades de 0 a 1. Por encima del primero hay inundación. Por defecto, desde 0.1 m o desde 0.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/__init__.py" />
      <source>Water beside buildings</source>
      <translation>Agua junto a los edificios</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/__init__.py" />
      <source>Count the cells next to a building too, for terrain in which buildings are raised or cut out.</source>
      <translation>Cuenta también las celdas contiguas a un edificio, para terrenos con edificios elevados o recortados.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/__init__.py" />
      <source>People per</source>
      <translation>Personas por</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/__init__.py" />
      <source>For a raster of density.</source>
      <translation>Para un ráster de densidad.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/__init__.py" />
      <source>Exposed buildings</source>
      <translation>Edificios expuestos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/__init__.py" />
      <source>Exposed roads</source>
      <translation>Vías expuestas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/__init__.py" />
      <source>Exposed people</source>
      <translation>Población expuesta</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/__init__.py" />
      <source>Exposure by zone</source>
      <translation>Exposición por zona</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/__init__.py" />
      <source>Totals</source>
      <translation>Totales</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/__init__.py" />
      <source>Flooded buildings</source>
      <translation>Edificios inundados</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/__init__.py" />
      <source>Flooded roads</source>
      <translation>Vías inundadas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/__init__.py" />
      <source>People in the flood</source>
      <translation>Personas en la inundación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>Build a library of events</source>
      <translation>Crear una biblioteca de eventos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>Runs the solver on varied storms and inflows over a scenario's site, for a surrogate to learn from.</source>
      <translation>Ejecuta el simulador con tormentas y aportes variados en el sitio de un escenario, para que aprenda un modelo sustituto.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>Gives the site, the duration, and the size of a typical event.</source>
      <translation>Da el sitio, la duración y la magnitud de un evento típico.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>Events</source>
      <translation>Eventos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>Five in seven are trained on.</source>
      <translation>Se entrena con cinco de cada siete.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>Library folder</source>
      <translation>Carpeta de la biblioteca</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>A library that is there already is completed.</source>
      <translation>Si ya hay una biblioteca, se completa.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>Storms</source>
      <translation>Tormentas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>The same rain everywhere, fields that move across the site, or half of each.</source>
      <translation>La misma lluvia en todas partes, campos que cruzan el sitio, o mitad y mitad.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>Least rain</source>
      <translation>Lluvia mínima</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>In an event. A seventh of the most by default.</source>
      <translation>En un evento. Por defecto, un séptimo de la máxima.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>Most rain</source>
      <translation>Lluvia máxima</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>In an event. 1.75 times the scenario's by default.</source>
      <translation>En un evento. Por defecto, 1.75 veces la del escenario.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>Time between frames</source>
      <translation>Tiempo entre instantes</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>The scenario's map interval by default.</source>
      <translation>Por defecto, el intervalo de mapas del escenario.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>Rainfall record</source>
      <translation>Registro de lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>Products or a hyetograph, whose wettest spells replace the generated storms.</source>
      <translation>Productos o un hietograma, cuyos eventos más lluviosos sustituyen a las tormentas generadas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>Shortest storm</source>
      <translation>Tormenta más corta</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>Half of the scenario's by default.</source>
      <translation>Por defecto, la mitad de la del escenario.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>Longest storm</source>
      <translation>Tormenta más larga</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>Twice the scenario's by default, within its duration.</source>
      <translation>Por defecto, el doble de la del escenario, sin exceder su duración.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>Least inflow</source>
      <translation>Aporte mínimo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>As a multiple of the scenario's.</source>
      <translation>Como múltiplo del aporte del escenario.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>Most inflow</source>
      <translation>Aporte máximo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>Reversed copies</source>
      <translation>Copias invertidas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>Follow each storm with itself reversed in time.</source>
      <translation>Tras cada tormenta, añade la misma invertida en el tiempo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>Library</source>
      <translation>Biblioteca</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>Training events</source>
      <translation>Eventos de entrenamiento</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>Validation events</source>
      <translation>Eventos de validación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>Test events</source>
      <translation>Eventos de prueba</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/__init__.py" />
      <source>Size</source>
      <translation>Tamaño</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/predict/__init__.py" />
      <source>Forecast with a surrogate</source>
      <translation>Pronosticar con un modelo sustituto</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/predict/__init__.py" />
      <source>Forecasts a scenario with a trained network in place of the solver, and writes the same maps and report.</source>
      <translation>Pronostica un escenario con una red entrenada en lugar del simulador, y escribe los mismos mapas e informe.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/predict/__init__.py" />
      <source>A model file, or a bundled model's name: fno or pefnn.</source>
      <translation>Un archivo de modelo, o el nombre de un modelo incluido: fno o pefnn.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/predict/__init__.py" />
      <source>A nowcast goes on from the run that its initial state names.</source>
      <translation>Un pronóstico inmediato continúa la simulación que indica su estado inicial.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>Maximum depth on the fine DEM</source>
      <translation>Calado máximo en el MDE fino</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>Maximum depth</source>
      <translation>Calado máximo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>Final depth</source>
      <translation>Calado final</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>Final depth on the fine DEM</source>
      <translation>Calado final en el MDE fino</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>Water left out behind dry ground</source>
      <translation>Agua omitida tras terreno seco</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>Flood extent</source>
      <translation>Extensión de la inundación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>Maximum speed</source>
      <translation>Velocidad máxima</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>Maximum speed where flooded</source>
      <translation>Velocidad máxima en la zona inundada</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>Flood duration</source>
      <translation>Duración de la inundación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>Hazard rating</source>
      <translation>Índice de peligrosidad</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>Depth and velocity over time</source>
      <translation>Calado y velocidad en el tiempo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>SAR flood at the start</source>
      <translation>Inundación SAR al inicio</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>Initial depth</source>
      <translation>Calado inicial</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>Quality of the initial depth</source>
      <translation>Calidad del calado inicial</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>SAR flood for validation</source>
      <translation>Inundación SAR de validación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>Gauge series</source>
      <translation>Series de las estaciones</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>Discharge series</source>
      <translation>Series de caudal</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>High-water marks</source>
      <translation>Marcas de crecida</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>Final state</source>
      <translation>Estado final</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>Scenario as run</source>
      <translation>Escenario simulado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>Volume error</source>
      <translation>Error de volumen</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>Mean absolute error</source>
      <translation>Error absoluto medio</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>RMSE at the high-water marks</source>
      <translation>RMSE en las marcas de crecida</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/__init__.py" />
      <source>Lays a coarse run's water level over the fine DEM, and leaves out water that a dry embankment cuts off.</source>
      <translation>Extiende el nivel del agua de una simulación gruesa sobre el MDE fino, y omite el agua que aísla un terraplén seco.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/__init__.py" />
      <source>Coarse depth</source>
      <translation>Calado grueso</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/__init__.py" />
      <source>Such as max_depth.tif. In the folder of its run, it needs no coarse DEM and no sources.</source>
      <translation>Por ejemplo, max_depth.tif. En la carpeta de su simulación no necesita MDE grueso ni fuentes.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/__init__.py" />
      <source>Fine DEM</source>
      <translation>MDE fino</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/__init__.py" />
      <source>The depth is written on its grid.</source>
      <translation>El calado se escribe en su cuadrícula.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/__init__.py" />
      <source>Fine depth</source>
      <translation>Calado fino</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/__init__.py" />
      <source>A GeoTIFF. NAME_cut_off.tif is written beside it.</source>
      <translation>Un GeoTIFF. Junto a él se escribe NOMBRE_cut_off.tif.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/__init__.py" />
      <source>The ground that the depth was computed on.</source>
      <translation>El terreno sobre el que se calculó el calado.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/__init__.py" />
      <source>Sources of water</source>
      <translation>Fuentes de agua</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/__init__.py" />
      <source>Polygons or a 0/1 raster over every place where water entered. Leave it out if rain fell.</source>
      <translation>Polígonos o un ráster 0/1 sobre todos los lugares por donde entró agua. Omítalo si llovió.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/__init__.py" />
      <source>Unit of the fine DEM's heights</source>
      <translation>Unidad de las cotas del MDE fino</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/__init__.py" />
      <source>Fine volume over coarse</source>
      <translation>Razón de volúmenes fino/grueso</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/__init__.py" />
      <source>Water left out</source>
      <translation>Agua omitida</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Analyse rainfall</source>
      <translation>Analizar la lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Reads a rainfall product or gauges, maps the total, and says whether a warning threshold is exceeded. With a DEM, it also puts the rain on that grid for a run.</source>
      <translation>Lee un producto de lluvia o pluviómetros, cartografía el total e indica si se supera un umbral de aviso. Con un MDE, también lleva la lluvia a esa cuadrícula para una simulación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Put the rain on this raster's grid, and analyse its cells with a value.</source>
      <translation>Lleva la lluvia a la cuadrícula de este ráster y analiza sus celdas con valor.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Study area</source>
      <translation>Área de estudio</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Analyse the rain inside these polygons.</source>
      <translation>Analiza la lluvia dentro de estos polígonos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>By default, that of the rainfall.</source>
      <translation>Por defecto, según la lluvia.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>With a start. By default, that of the rainfall.</source>
      <translation>Requiere un inicio. Por defecto, según la lluvia.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Warning threshold for 1 day</source>
      <translation>Umbral de aviso en 1 día</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Warning threshold for 2 days</source>
      <translation>Umbral de aviso en 2 días</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Heavy total</source>
      <translation>Total intenso</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>The area with a larger total is measured.</source>
      <translation>Se mide el área con un total mayor.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Rain gauges</source>
      <translation>Pluviómetros</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>A CSV table with name, x and y (or lon and lat), and file. Without a file column, each name is a column of the rain series.</source>
      <translation>Una tabla CSV con name, x e y (o lon y lat) y file. Sin columna file, cada nombre es una columna de la serie de lluvia.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Interpolation between gauges</source>
      <translation>Interpolación entre pluviómetros</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Inverse distance squared, or the nearest gauge (Thiessen polygons).</source>
      <translation>Inverso de la distancia al cuadrado, o el pluviómetro más cercano (polígonos de Thiessen).</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Rainfall resampling</source>
      <translation>Remuestreo de la lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Bilinear is smooth; conservative keeps the volume of each rainfall cell.</source>
      <translation>bilinear es suave; conservative conserva el volumen de cada celda de lluvia.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Gaps in the rainfall</source>
      <translation>Lagunas en la lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>What to do where rain is unknown. Unless set, a run refuses and an analysis counts it as dry, with a warning.</source>
      <translation>Qué hacer donde se desconoce la lluvia. Si no se indica, una simulación se rechaza y un análisis lo cuenta como seco, con una advertencia.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Time stamps mark the interval's</source>
      <translation>Extremo del intervalo que marca la hora</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Only where the files do not say.</source>
      <translation>Solo si los archivos no lo indican.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Rainfall interval</source>
      <translation>Intervalo de la lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>The time that each map covers, where the files do not say; or the block length of a design storm.</source>
      <translation>El tiempo que abarca cada mapa, si los archivos no lo indican; o la duración de bloque de una tormenta de diseño.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Date order of the rainfall</source>
      <translation>Orden de fecha de la lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>For dates such as 03/04/2022 in a table.</source>
      <translation>Para fechas como 03/04/2022 en una tabla.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Rain column</source>
      <translation>Columna de lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>The column of a table that has several.</source>
      <translation>La columna de una tabla que tiene varias.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Rain variable</source>
      <translation>Variable de lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>The variable of a NetCDF file that has several.</source>
      <translation>La variable de un archivo NetCDF que tiene varias.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Forecast member</source>
      <translation>Miembro del pronóstico</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Counted from 1, in a NetCDF file that holds an ensemble.</source>
      <translation>Contado desde 1, en un archivo NetCDF que contiene un conjunto.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Rainfall product</source>
      <translation>Producto de lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Names the reader where it is not recognised, such as era5 or era5-land.</source>
      <translation>Indica el lector cuando no se reconoce, como era5 o era5-land.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Running totals</source>
      <translation>Totales acumulados</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Whether the values are totals since the record began, where the files do not say.</source>
      <translation>Si los valores son totales desde el inicio del registro, cuando los archivos no lo indican.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Rainfall total</source>
      <translation>Lluvia total</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Rain for a run</source>
      <translation>Lluvia para una simulación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Area-mean hyetograph</source>
      <translation>Hietograma medio del área</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Daily totals</source>
      <translation>Totales diarios</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Hyetograph with warning lines</source>
      <translation>Hietograma con líneas de aviso</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>A warning threshold is exceeded</source>
      <translation>Se supera un umbral de aviso</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Peak intensity</source>
      <translation>Intensidad máxima</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Largest total</source>
      <translation>Mayor total</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Area-mean total</source>
      <translation>Total medio del área</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Wettest 24 hours, area mean</source>
      <translation>Máximo en 24 horas, media del área</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Wettest 48 hours, area mean</source>
      <translation>Máximo en 48 horas, media del área</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/__init__.py" />
      <source>Area above the heavy total</source>
      <translation>Área que supera el total intenso</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/refine/__init__.py" />
      <source>Refine a GeoPINS run</source>
      <translation>Refinar una simulación GeoPINS</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/refine/__init__.py" />
      <source>Evaluates the networks of a GeoPINS run on finer cells or at more times, without training them again.</source>
      <translation>Evalúa las redes de una simulación GeoPINS en celdas más finas o en más instantes, sin volver a entrenarlas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/refine/__init__.py" />
      <source>GeoPINS run</source>
      <translation>Simulación GeoPINS</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/refine/__init__.py" />
      <source>Its output folder.</source>
      <translation>Su carpeta de salida.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/refine/__init__.py" />
      <source>The run's own by default.</source>
      <translation>Por defecto, el de la simulación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/refine/__init__.py" />
      <source>Map interval</source>
      <translation>Intervalo de mapas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/__init__.py" />
      <source>Roughness from land cover</source>
      <translation>Rugosidad según la cobertura del suelo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/__init__.py" />
      <source>Gives each land-cover class a Manning's n, from a table for WorldCover, GlobeLand30, NLCD or Esri, or your own.</source>
      <translation>Asigna a cada clase de cobertura una n de Manning, de una tabla para WorldCover, GlobeLand30, NLCD o Esri, o de una propia.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/__init__.py" />
      <source>Land cover</source>
      <translation>Cobertura del suelo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/__init__.py" />
      <source>A raster of class codes.</source>
      <translation>Un ráster de códigos de clase.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/__init__.py" />
      <source>Land-cover product</source>
      <translation>Producto de cobertura</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/__init__.py" />
      <source>Never guessed, since WorldCover and GlobeLand30 use the same codes for different things.</source>
      <translation>Nunca se supone, pues WorldCover y GlobeLand30 usan los mismos códigos para cosas distintas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/__init__.py" />
      <source>Roughness table</source>
      <translation>Tabla de rugosidad</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/__init__.py" />
      <source>A CSV with the columns code and manning. Its rows replace or add to those of the product.</source>
      <translation>Un CSV con las columnas code y manning. Sus filas sustituyen o se suman a las del producto.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/__init__.py" />
      <source>Grid to match</source>
      <translation>Cuadrícula de referencia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/__init__.py" />
      <source>Such as the DEM. By default, the grid of the land cover.</source>
      <translation>Por ejemplo, el MDE. Por defecto, la cuadrícula de la cobertura.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/__init__.py" />
      <source>A GeoTIFF. The table used is written beside it as NAME_classes.csv.</source>
      <translation>Un GeoTIFF. La tabla usada se escribe junto a él como NOMBRE_classes.csv.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/__init__.py" />
      <source>Table of classes</source>
      <translation>Tabla de clases</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/__init__.py" />
      <source>Mean Manning's n</source>
      <translation>n de Manning media</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>Run a scenario</source>
      <translation>Simular un escenario</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>Simulates the flood that a scenario describes, and writes maps, series, scores and a report.</source>
      <translation>Simula la inundación que describe un escenario y escribe mapas, series, métricas y un informe.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>A scenario file (.toml).</source>
      <translation>Un archivo de escenario (.toml).</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>Scheme</source>
      <translation>Esquema</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>In place of the scenario's.</source>
      <translation>En lugar del que indica el escenario.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>Engine</source>
      <translation>Motor</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/__init__.py" />
      <source>Go on from the checkpoint that a stopped run left in the output folder.</source>
      <translation>Continúa desde el punto de control que una simulación detenida dejó en la carpeta de salida.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>Score against a reference</source>
      <translation>Evaluar frente a una referencia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>Compares two flood maps (CSI, F1, kappa, depth errors) or two time series (NSE, KGE, peak error). Unobserved cells and permanent water are left out.</source>
      <translation>Compara dos mapas de inundación (CSI, F1, kappa, errores de calado) o dos series temporales (NSE, KGE, error del pico). Se omiten las celdas no observadas y el agua permanente.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>Prediction</source>
      <translation>Predicción</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>A depth raster, a raster of flood classes, polygons, or a time series (CSV or USGS RDB).</source>
      <translation>Un ráster de calado, un ráster de clases de inundación, polígonos o una serie temporal (CSV o RDB del USGS).</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>Reference</source>
      <translation>Referencia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>What was observed, or another model's result.</source>
      <translation>Lo observado, o el resultado de otro modelo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>For the agreement layer and the report.</source>
      <translation>Para la capa de concordancia y el informe.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>The prediction holds</source>
      <translation>La predicción contiene</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>An extent, or depths in a unit. By default, polygons and rasters of whole numbers are extents, and other rasters are depths in the unit that they state, or else in metres.</source>
      <translation>Una extensión, o calados en una unidad. Por defecto, los polígonos y los rásteres de enteros son extensiones, y los demás rásteres son calados en la unidad que indiquen o, si no, en metros.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>The reference holds</source>
      <translation>La referencia contiene</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>Grid to score on</source>
      <translation>Cuadrícula de evaluación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>By default, that of the prediction.</source>
      <translation>Por defecto, la de la predicción.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>Column of the predicted series</source>
      <translation>Columna de la serie predicha</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>Where it has several.</source>
      <translation>Si tiene varias.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>Column of the reference series</source>
      <translation>Columna de la serie de referencia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>Start of the run</source>
      <translation>Inicio de la simulación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>To match elapsed times with dates.</source>
      <translation>Para relacionar tiempos transcurridos con fechas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>Time zone of the series</source>
      <translation>Zona horaria de la serie</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>For dates that state none, such as UTC.</source>
      <translation>Para fechas que no la indican; por ejemplo, UTC.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>Order of dates</source>
      <translation>Orden de las fechas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>For dates such as 03/04/2024.</source>
      <translation>Para fechas como 03/04/2024.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>Precision</source>
      <translation>Precisión</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>Recall</source>
      <translation>Exhaustividad</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>F1</source>
      <translation>F1</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>Kappa</source>
      <translation>Kappa</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>RMSE</source>
      <translation>RMSE</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>NSE</source>
      <translation>NSE</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>KGE</source>
      <translation>KGE</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/__init__.py" />
      <source>Peak error</source>
      <translation>Error del pico</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/__init__.py" />
      <source>Find what controls a flood</source>
      <translation>Hallar qué controla una inundación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/__init__.py" />
      <source>Traces the water at a place back to the ground that decides it, such as a gap in an embankment.</source>
      <translation>Rastrea el agua de un lugar hasta el terreno que la determina, como un hueco en un terraplén.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/__init__.py" />
      <source>Point of interest</source>
      <translation>Punto de interés</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/__init__.py" />
      <source>A flooded place whose water level is to be explained.</source>
      <translation>Un lugar inundado cuyo nivel de agua se quiere explicar.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/__init__.py" />
      <source>Area of interest</source>
      <translation>Área de interés</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/__init__.py" />
      <source>In place of the point: the mean level of its flooded part.</source>
      <translation>En lugar del punto: el nivel medio de su parte inundada.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/__init__.py" />
      <source>Depth to compare with</source>
      <translation>Calado de comparación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/__init__.py" />
      <source>Explains the misfit to this map in place of a water level, everywhere or at the point or area.</source>
      <translation>Explica el desajuste con este mapa en lugar de un nivel de agua, en todas partes o en el punto o área.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/__init__.py" />
      <source>Moment</source>
      <translation>Momento</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/__init__.py" />
      <source>Each cell's highest water, or the end of the run.</source>
      <translation>El nivel más alto de cada celda, o el final de la simulación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/__init__.py" />
      <source>Effect of raising a cell</source>
      <translation>Efecto de elevar una celda</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/__init__.py" />
      <source>Spots that matter most</source>
      <translation>Lugares más influyentes</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/__init__.py" />
      <source>Effect of a cell 10 % rougher</source>
      <translation>Efecto de una celda un 10 % más rugosa</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/__init__.py" />
      <source>Strongest spot</source>
      <translation>Lugar más influyente</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/__init__.py" />
      <source>Misfit</source>
      <translation>Desajuste</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/__init__.py" />
      <source>Effect of raising that spot by 10 cm</source>
      <translation>Efecto de elevar ese lugar 10 cm</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/__init__.py" />
      <source>The same, from running the solver again</source>
      <translation>Lo mismo, repitiendo la simulación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/__init__.py" />
      <source>Effect of 10 % more roughness</source>
      <translation>Efecto de un 10 % más de rugosidad</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/__init__.py" />
      <source>Effect of 10 % more inflow</source>
      <translation>Efecto de un 10 % más de aporte</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/__init__.py" />
      <source>Effect of 10 % more rain</source>
      <translation>Efecto de un 10 % más de lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/storm/__init__.py" />
      <source>Make a design storm</source>
      <translation>Crear una tormenta de diseño</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/storm/__init__.py" />
      <source>Spreads a depth over a duration with an SCS or alternating-block pattern.</source>
      <translation>Reparte una lámina de lluvia en una duración, con un patrón SCS o de bloques alternos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/storm/__init__.py" />
      <source>Storm depth</source>
      <translation>Lámina de lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/storm/__init__.py" />
      <source>The storm's total.</source>
      <translation>El total de la tormenta.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/storm/__init__.py" />
      <source>Duration</source>
      <translation>Duración</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/storm/__init__.py" />
      <source>At most 24 h for the SCS patterns.</source>
      <translation>Como máximo 24 h para los patrones SCS.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/storm/__init__.py" />
      <source>Pattern</source>
      <translation>Patrón</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/storm/__init__.py" />
      <source>Block length</source>
      <translation>Duración del bloque</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/storm/__init__.py" />
      <source>By default 6 min for SCS, else to suit the duration.</source>
      <translation>Por defecto, 6 min para SCS; si no, según la duración.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/storm/__init__.py" />
      <source>Hyetograph</source>
      <translation>Hietograma</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/storm/__init__.py" />
      <source>A CSV file. A picture of it is written beside it.</source>
      <translation>Un archivo CSV. Junto a él se escribe su gráfico.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/storm/__init__.py" />
      <source>Depth-duration exponent</source>
      <translation>Exponente lámina-duración</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/storm/__init__.py" />
      <source>Alternating block: the wettest part t of a storm of duration D holds (t/D)^exponent of its depth. Take it from local intensity-duration curves.</source>
      <translation>Bloques alternos: la parte más lluviosa t de una tormenta de duración D contiene (t/D)^exponente de su lámina. Tómelo de las curvas intensidad-duración locales.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/storm/__init__.py" />
      <source>Position of the peak</source>
      <translation>Posición del pico</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/storm/__init__.py" />
      <source>Alternating block: 0 is the start of the storm and 1 its end.</source>
      <translation>Bloques alternos: 0 es el inicio de la tormenta y 1 su final.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/storm/__init__.py" />
      <source>Picture of the hyetograph</source>
      <translation>Gráfico del hietograma</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/__init__.py" />
      <source>Compare variations</source>
      <translation>Comparar variantes</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/__init__.py" />
      <source>Runs a scenario once for each row of a table, such as return periods or levee options, and compares the floods.</source>
      <translation>Simula un escenario una vez por cada fila de una tabla, como periodos de retorno u opciones de dique, y compara las inundaciones.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/__init__.py" />
      <source>What the rows vary.</source>
      <translation>El que varían las filas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/__init__.py" />
      <source>Variations</source>
      <translation>Variantes</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/__init__.py" />
      <source>A CSV with a name column, and one for each key to vary, such as rain.depth or levee[1].crest. A blank cell keeps the scenario's value, and none removes it.</source>
      <translation>Un CSV con una columna name y otra por cada clave que se varía, como rain.depth o levee[1].crest. Una celda vacía conserva el valor del escenario, y none lo elimina.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/__init__.py" />
      <source>Rows that are there already are not run again.</source>
      <translation>Las filas que ya existen no se simulan de nuevo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/__init__.py" />
      <source>Change from the first row</source>
      <translation>Cambio respecto a la primera fila</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/__init__.py" />
      <source>Comparison table</source>
      <translation>Tabla comparativa</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/__init__.py" />
      <source>Finished rows</source>
      <translation>Filas terminadas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/__init__.py" />
      <source>Failed rows</source>
      <translation>Filas fallidas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/__init__.py" />
      <source>Train a surrogate</source>
      <translation>Entrenar un modelo sustituto</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/__init__.py" />
      <source>Trains a network on libraries of events, and scores it on unseen ones beside trivial forecasts and the solver.</source>
      <translation>Entrena una red con bibliotecas de eventos y la evalúa con eventos no vistos, junto a pronósticos triviales y al simulador.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/__init__.py" />
      <source>Architecture</source>
      <translation>Arquitectura</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/__init__.py" />
      <source>CLDNet and LDNet forecast whole events on one site; FNO, U-Net and PeFNN go on from a known state.</source>
      <translation>CLDNet y LDNet pronostican eventos completos en un solo sitio; FNO, U-Net y PeFNN parten de un estado conocido.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/__init__.py" />
      <source>Libraries</source>
      <translation>Bibliotecas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/__init__.py" />
      <source>Their folders, or the library.json in each.</source>
      <translation>Sus carpetas, o el library.json de cada una.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/__init__.py" />
      <source>Model file</source>
      <translation>Archivo del modelo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/__init__.py" />
      <source>Its report is written beside it.</source>
      <translation>Su informe se escribe junto a él.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/__init__.py" />
      <source>Preset</source>
      <translation>Configuración</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/__init__.py" />
      <source>Compact suits a CPU; paper is the published network.</source>
      <translation>compact es adecuada para una CPU; paper es la red publicada.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/__init__.py" />
      <source>For training; scoring comes on top.</source>
      <translation>Para el entrenamiento; la evaluación va aparte.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/__init__.py" />
      <source>Fine-tune from</source>
      <translation>Afinar a partir de</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/__init__.py" />
      <source>A model file, or a bundled model's name. Its preset and variant are kept.</source>
      <translation>Un archivo de modelo, o el nombre de un modelo incluido. Se conservan su configuración y su variante.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/__init__.py" />
      <source>Variant</source>
      <translation>Variante</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/__init__.py" />
      <source>Of the architecture, such as the FNO's rain-only.</source>
      <translation>De la arquitectura, como rain-only de FNO.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/__init__.py" />
      <source>Steps</source>
      <translation>Pasos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/__init__.py" />
      <source>Stop after so many updates. The seed then repeats a training exactly.</source>
      <translation>Se detiene tras este número de actualizaciones. Así, la semilla repite exactamente un entrenamiento.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/__init__.py" />
      <source>Patience</source>
      <translation>Paciencia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/__init__.py" />
      <source>Stop after so many validations with no gain. A training has up to 25.</source>
      <translation>Se detiene tras este número de validaciones sin mejora. Un entrenamiento tiene hasta 25.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/__init__.py" />
      <source>Go on from the checkpoint that a stopped training left beside the model file.</source>
      <translation>Continúa desde el punto de control que un entrenamiento detenido dejó junto al archivo del modelo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/__init__.py" />
      <source>CSI at 0.1 m on unseen events</source>
      <translation>CSI a 0.1 m en eventos no vistos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/__init__.py" />
      <source>That of the best trivial forecast</source>
      <translation>El del mejor pronóstico trivial</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Taken from the rain by default.</source>
      <translation>Por defecto se toma de la lluvia.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>About 24 maps by default.</source>
      <translation>Por defecto, unos 24 mapas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Gauge interval</source>
      <translation>Intervalo de estaciones</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Some hundreds of samples by default.</source>
      <translation>Por defecto, unos cientos de muestras.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Checkpoint interval</source>
      <translation>Intervalo de puntos de control</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>In clock time.</source>
      <translation>En tiempo de reloj.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Inertial is fastest; full suits dam breaks and supercritical flow; geopins is a far slower neural solver.</source>
      <translation>inertial es el más rápido; full sirve para roturas de presa y flujo supercrítico; geopins es un simulador neuronal mucho más lento.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Wet depth</source>
      <translation>Umbral de mojado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Counts as flooded in the extent, arrival time and duration.</source>
      <translation>Cuenta como inundado en la extensión, el tiempo de llegada y la duración.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Factor on inflows</source>
      <translation>Factor de los aportes</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Scales the discharge of every inflow and boundary.</source>
      <translation>Multiplica el caudal de cada aporte y frontera.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>CRS</source>
      <translation>SRC</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Such as EPSG:32642: that of a DEM that has none, or else the one to compute in.</source>
      <translation>Por ejemplo, EPSG:32642: el de un MDE que no lo tiene o, si lo tiene, aquel en que se calcula.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>The whole DEM by default.</source>
      <translation>Por defecto, todo el MDE.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Corners of the study area</source>
      <translation>Vértices del área de estudio</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>In place of a file.</source>
      <translation>En lugar de un archivo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Downsampling</source>
      <translation>Reducción de resolución</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Merges whole blocks of the DEM's cells, by their mean or by a network that keeps embankments and ditches.</source>
      <translation>Une bloques enteros de celdas del MDE, con su media o con una red que conserva terraplenes y zanjas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Downsampling factor</source>
      <translation>Factor de reducción</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>2, 4, 8 or 16. By default it follows from the cell size.</source>
      <translation>2, 4, 8 o 16. Por defecto se deduce del tamaño de celda.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Also project the water level back onto the DEM's own cells.</source>
      <translation>Proyecta además el nivel del agua sobre las celdas originales del MDE.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Factor on Manning's n</source>
      <translation>Factor de la n de Manning</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Scales a raster of n, but no land cover or zone.</source>
      <translation>Multiplica un ráster de n, pero no la cobertura ni las zonas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Gives Manning's n by class.</source>
      <translation>Da la n de Manning por clase.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>A CSV of class codes and Manning's n.</source>
      <translation>Un CSV de códigos de clase y n de Manning.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Roughness zones</source>
      <translation>Zonas de rugosidad</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Later zones override earlier ones.</source>
      <translation>Las zonas posteriores prevalecen sobre las anteriores.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Name</source>
      <translation>Nombre</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Polygons</source>
      <translation>Polígonos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Corners</source>
      <translation>Vértices</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>In place of a file of polygons.</source>
      <translation>En lugar de un archivo de polígonos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Rain</source>
      <translation>Lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/rain.py" />
      <source>Rain series</source>
      <translation>Serie de lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/rain.py" />
      <source>A hyetograph or gauge record: CSV or RDB.</source>
      <translation>Un hietograma o un registro de pluviómetro: CSV o RDB.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/rain.py" />
      <source>Needs a depth and a duration.</source>
      <translation>Requiere una lámina y una duración.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/rain.py" />
      <source>Design storm depth</source>
      <translation>Lámina de la tormenta</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/rain.py" />
      <source>Rain duration</source>
      <translation>Duración de la lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Losses</source>
      <translation>Pérdidas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Infiltration rate</source>
      <translation>Tasa de infiltración</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>A constant loss.</source>
      <translation>Una pérdida constante.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Curve number</source>
      <translation>Número de curva</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>SCS runoff curve number.</source>
      <translation>Número de curva de escorrentía del SCS.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Initial abstraction</source>
      <translation>Abstracción inicial</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>As a share of the SCS retention.</source>
      <translation>Como fracción de la retención del SCS.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Conductivity</source>
      <translation>Conductividad</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Green-Ampt, saturated.</source>
      <translation>Green-Ampt, en saturación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Suction head</source>
      <translation>Altura de succión</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Green-Ampt, at the wetting front.</source>
      <translation>Green-Ampt, en el frente de humedecimiento.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Moisture deficit</source>
      <translation>Déficit de humedad</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Green-Ampt, as a share of volume.</source>
      <translation>Green-Ampt, como fracción del volumen.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Drainage capacity</source>
      <translation>Capacidad de drenaje</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>What the drains carry away.</source>
      <translation>Lo que evacua la red de drenaje.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Factor on infiltration</source>
      <translation>Factor de la infiltración</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Scales the rate, the conductivity and the SCS retention.</source>
      <translation>Multiplica la tasa, la conductividad y la retención del SCS.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Edges</source>
      <translation>Bordes</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>North edge</source>
      <translation>Borde norte</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Unit of the series</source>
      <translation>Unidad de la serie</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Such as m3/s, cfs, m or ft, where the header has none.</source>
      <translation>Por ejemplo, m3/s, cfs, m o ft, si el encabezado no la indica.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Such as UTC, +05:00 or Asia/Karachi.</source>
      <translation>Por ejemplo, UTC, +05:00 o Asia/Karachi.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Date order</source>
      <translation>Orden de fecha</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>For dates like 01/02/2024.</source>
      <translation>Para fechas como 01/02/2024.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Column</source>
      <translation>Columna</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>The header of the column to read, where there are several.</source>
      <translation>El encabezado de la columna que se lee, si hay varias.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Hold the ends</source>
      <translation>Mantener los extremos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Keep the first and last value where the series is shorter than the run.</source>
      <translation>Mantiene el primer y el último valor cuando la serie es más corta que la simulación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Kind</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Open, unless a level, slope or discharge is given.</source>
      <translation>Abierto, salvo que se indique un nivel, una pendiente o un caudal.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Tide, surge or river stage, on the DEM's datum.</source>
      <translation>Marea, marejada o nivel del río, en el datum del MDE.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Slope</source>
      <translation>Pendiente</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Water leaves at the normal depth for this slope.</source>
      <translation>El agua sale con el calado normal de esta pendiente.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Discharge</source>
      <translation>Caudal</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Enters through the low part of the border.</source>
      <translation>Entra por la parte baja del borde.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>East edge</source>
      <translation>Borde este</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>South edge</source>
      <translation>Borde sur</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>West edge</source>
      <translation>Borde oeste</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Nodata border</source>
      <translation>Borde sin datos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Where the DEM or the study area ends inside the grid.</source>
      <translation>Donde el MDE o el área de estudio terminan dentro de la cuadrícula.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Initial water</source>
      <translation>Agua inicial</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>A raster or polygons.</source>
      <translation>Un ráster o polígonos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>SAR before</source>
      <translation>SAR anterior</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Before the flood.</source>
      <translation>Antes de la inundación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>SAR after</source>
      <translation>SAR posterior</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>During the flood.</source>
      <translation>Durante la inundación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Detection method</source>
      <translation>Método de detección</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Scale of the SAR values</source>
      <translation>Escala de los valores SAR</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>The one to use, which is also that of any file that does not say.</source>
      <translation>La que se usa, que es también la de los archivos que no la indican.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>For the SAR pair, such as JRC seasonality.</source>
      <translation>Para el par SAR; por ejemplo, la estacionalidad del JRC.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Initial water level</source>
      <translation>Nivel inicial del agua</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Fills all ground below it.</source>
      <translation>Llena todo el terreno situado por debajo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Initially wet area</source>
      <translation>Área mojada al inicio</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Limits the depth or level, as for a reservoir.</source>
      <translation>Limita el calado o el nivel, como en un embalse.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Corners of the wet area</source>
      <translation>Vértices del área mojada</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Final state of another run</source>
      <translation>Estado final de otra simulación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Its final_state.npz, or its folder.</source>
      <translation>Su final_state.npz, o su carpeta.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Validation</source>
      <translation>Validación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Observed depth</source>
      <translation>Calado observado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>A CSV of name, x, y and level.</source>
      <translation>Un CSV con name, x, y y level.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Compare maps with</source>
      <translation>Comparar los mapas con</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>The peak depth, or the depth at the end of the run.</source>
      <translation>El calado máximo, o el calado al final de la simulación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Depth thresholds</source>
      <translation>Umbrales de calado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>The wet depth by default.</source>
      <translation>Por defecto, el umbral de mojado.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Used in calibration</source>
      <translation>Usada en la calibración</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>The scenario was fitted to its observations, and the report says so.</source>
      <translation>El escenario se ajustó a sus observaciones, y el informe lo indica.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Solver</source>
      <translation>Simulador</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Theta</source>
      <translation>Theta</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Lower values damp short waves more. Steady flow does not change.</source>
      <translation>Los valores más bajos amortiguan más las ondas cortas. El flujo permanente no cambia.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Time-step factor</source>
      <translation>Factor del paso de tiempo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Shortens the time step.</source>
      <translation>Acorta el paso de tiempo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Threads</source>
      <translation>Hilos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>All cores by default, up to 8.</source>
      <translation>Por defecto, todos los núcleos, hasta 8.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>For the torch engine.</source>
      <translation>Para el motor torch.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Order of the full scheme</source>
      <translation>Orden del esquema completo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>1 is the scheme of the CLDNet paper, whose rivers run too deep.</source>
      <translation>1 es el esquema del artículo de CLDNet, cuyos ríos tienen demasiado calado.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>GeoPINS</source>
      <translation>GeoPINS</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/geopins.py" />
      <source>For training all the windows, in clock time.</source>
      <translation>Para entrenar todas las ventanas, en tiempo de reloj.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/geopins.py" />
      <source>Time step</source>
      <translation>Paso de tiempo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/geopins.py" />
      <source>A window has 16. By default 0.4 s for each metre of a cell, up to 5 min.</source>
      <translation>Una ventana tiene 16. Por defecto, 0.4 s por cada metro de celda, hasta 5 min.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/geopins.py" />
      <source>Observed depths</source>
      <translation>Calados observados</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/geopins.py" />
      <source>Each replaces the state at its time, except where it is nodata.</source>
      <translation>Cada uno sustituye el estado en su instante, salvo donde no tiene datos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/geopins.py" />
      <source>Times of the observed depths</source>
      <translation>Instantes de los calados observados</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/geopins.py" />
      <source>From the start of the run, one for each, such as 2 h; 5 h.</source>
      <translation>Desde el inicio de la simulación, uno para cada uno, como 2 h; 5 h.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/geopins.py" />
      <source>Updates for each window</source>
      <translation>Actualizaciones por ventana</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/geopins.py" />
      <source>Makes a run repeatable. By default what the budget allows, up to 1,000.</source>
      <translation>Hace repetible una simulación. Por defecto, las que permita el tiempo máximo, hasta 1000.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Vector file</source>
      <translation>Archivo vectorial</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>In place of coordinates: one item per feature.</source>
      <translation>En lugar de coordenadas: un elemento por objeto.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Line</source>
      <translation>Línea</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Point</source>
      <translation>Punto</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Radius</source>
      <translation>Radio</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Spreads the inflow around its point.</source>
      <translation>Reparte el aporte alrededor de su punto.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Edge</source>
      <translation>Borde</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>In place of a point or line: enter at the lowest point of this edge.</source>
      <translation>En lugar de un punto o una línea: entra por el punto más bajo de este borde.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>A number, or a hydrograph.</source>
      <translation>Un número o un hidrograma.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Boundary lines</source>
      <translation>Líneas de frontera</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Levees and walls</source>
      <translation>Diques y muros</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Crest level</source>
      <translation>Cota de coronación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>On the DEM's datum.</source>
      <translation>En el datum del MDE.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Height</source>
      <translation>Altura</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Above the ground, in place of a crest level.</source>
      <translation>Sobre el terreno, en lugar de una cota de coronación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Weir coefficient</source>
      <translation>Coeficiente de vertedero</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>1.7 by default.</source>
      <translation>Por defecto, 1.7.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Breach begins</source>
      <translation>Inicio de la brecha</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>After the start of the run.</source>
      <translation>Desde el inicio de la simulación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Breach takes</source>
      <translation>Formación de la brecha</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>At once by default.</source>
      <translation>Por defecto, instantánea.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Breach floor</source>
      <translation>Fondo de la brecha</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>The ground by default.</source>
      <translation>Por defecto, el terreno.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Breach centre</source>
      <translation>Centro de la brecha</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>The middle of the line by default.</source>
      <translation>Por defecto, el centro de la línea.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Breach width</source>
      <translation>Ancho de la brecha</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>The whole line by default.</source>
      <translation>Por defecto, toda la línea.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Culverts</source>
      <translation>Alcantarillas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Inlet</source>
      <translation>Entrada</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Outlet</source>
      <translation>Salida</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Diameter</source>
      <translation>Diámetro</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Of a pipe.</source>
      <translation>De un tubo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Width</source>
      <translation>Ancho</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Of a box.</source>
      <translation>De un cajón.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Invert level</source>
      <translation>Cota de solera</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>The ground at the higher end by default.</source>
      <translation>Por defecto, el terreno en el extremo más alto.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Discharge coefficient</source>
      <translation>Coeficiente de descarga</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>0.6 by default.</source>
      <translation>Por defecto, 0.6.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Flap gate</source>
      <translation>Clapeta</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>No flow from the outlet to the inlet.</source>
      <translation>Sin flujo de la salida a la entrada.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Pumps</source>
      <translation>Bombas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Capacity</source>
      <translation>Capacidad</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Start level</source>
      <translation>Nivel de arranque</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>It does not draw the inlet below this.</source>
      <translation>No baja el agua de la entrada por debajo de este nivel.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Channels</source>
      <translation>Canales</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Channel depth</source>
      <translation>Profundidad del canal</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Below the ground.</source>
      <translation>Bajo el terreno.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Bed level</source>
      <translation>Cota del lecho</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>In place of a depth.</source>
      <translation>En lugar de una profundidad.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Bed level at the end</source>
      <translation>Cota del lecho al final</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>For a bed that slopes evenly along the line.</source>
      <translation>Para un lecho de pendiente uniforme a lo largo de la línea.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>It may be less than a cell. One cell by default.</source>
      <translation>Puede ser menor que una celda. Por defecto, una celda.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>5 m by default.</source>
      <translation>Por defecto, 5 m.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Gauges</source>
      <translation>Estaciones</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Observed levels</source>
      <translation>Niveles observados</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>A series to score the run against, or to calibrate to.</source>
      <translation>Una serie con la que evaluar o calibrar la simulación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>In place of levels.</source>
      <translation>En lugar de niveles.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Gauge zero</source>
      <translation>Cero de la escala</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Its level on the DEM's datum, which is added to the observed levels.</source>
      <translation>Su cota en el datum del MDE, que se suma a los niveles observados.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/tables.py" />
      <source>Cross-sections</source>
      <translation>Secciones transversales</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/features.py" />
      <source>Observed discharges</source>
      <translation>Caudales observados</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/errors.py" />
      <source>{0} could not be written ({1}). Check that the disk has room.</source>
      <translation>{0} no se pudo escribir ({1}). Compruebe que haya espacio en el disco.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/extras.py" />
      <source>Loading torch</source>
      <translation>Cargando torch</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/extras.py" />
      <source>Install the {0} extra: in FloodCast's source folder, run pip install ".[{1}]".</source>
      <translation>Instale el extra {0}: en la carpeta del código de FloodCast, ejecute pip install ".[{1}]".</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/extras.py" />
      <source>Python cannot find {0}</source>
      <translation>Python no encuentra {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/options.py" />
      <source>Give a value for: {a}.</source>
      <translation>Indique un valor para: {a}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/options.py" />
      <source>{0} is not a choice here</source>
      <translation>{0} no es una opción válida aquí</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/options.py" />
      <source>Use one of: {0}.</source>
      <translation>Use una de estas opciones: {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/options.py" />
      <source>{0} is not a finite number</source>
      <translation>{0} no es un número finito</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/options.py" />
      <source>Give a number.</source>
      <translation>Indique un número.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/options.py" />
      <source>{0} is too small</source>
      <translation>{0} es demasiado poco</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/options.py" />
      <source>Use at least {0}.</source>
      <translation>Use al menos {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/options.py" />
      <source>{0} is too large</source>
      <translation>{0} es demasiado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/options.py" />
      <source>Use at most {0}.</source>
      <translation>Use como máximo {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/rainfall.py" />
      <source>{0} to {1}</source>
      <translation>{0} a {1}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/revision.py" />
      <source>earlier solver</source>
      <translation>simulador anterior</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/revision.py" />
      <source>Run its scenario again with this version's solver, and use the new results.</source>
      <translation>Vuelva a simular su escenario con el simulador de esta versión, y use los nuevos resultados.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/revision.py" />
      <source>its solver revision is damaged</source>
      <translation>su número de revisión del simulador está dañado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/revision.py" />
      <source>Copy it again, or make it anew.</source>
      <translation>Vuelva a copiarlo, o créelo de nuevo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/revision.py" />
      <source>a newer FloodCast wrote it</source>
      <translation>lo escribió un FloodCast más reciente</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/revision.py" />
      <source>Update FloodCast.</source>
      <translation>Actualice FloodCast.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/revision.py" />
      <source>{a} holds results of an earlier solver, whose river levels were too high.</source>
      <translation>{a} contiene resultados de un simulador anterior, cuyos niveles en los ríos eran demasiado altos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/revision.py" />
      <source>{a} learned from an earlier solver, whose river levels were too high.</source>
      <translation>{a} aprendió de un simulador anterior, cuyos niveles en los ríos eran demasiado altos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/revision.py" />
      <source>These two results come from different revisions of the solver, and the earlier one's river levels were too high. Part of their difference is due to that alone. Make both with the same solver, and compare those.</source>
      <translation>Estos dos resultados proceden de revisiones distintas del simulador, y los niveles en los ríos de la anterior eran demasiado altos. Parte de su diferencia se debe solo a eso. Genere ambos con el mismo simulador, y compárelos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/revision.py" />
      <source>{a} could not be checked in full against this scenario, because the earlier solver laid levees and channels on the grid in another way. Make sure that the scenario and its inputs have not changed since.</source>
      <translation>{a} no se pudo comprobar por completo con este escenario, pues el simulador anterior colocaba los diques y los canales en la cuadrícula de otra manera. Asegúrese de que el escenario y sus entradas no han cambiado desde entonces.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/units.py" />
      <source>{0} is not a duration</source>
      <translation>{0} no es una duración</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/units.py" />
      <source>Write a number and s, min, h or d, as in "90 min".</source>
      <translation>Escriba un número y s, min, h o d, como en "90 min".</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/units.py" />
      <source>Write it as 2022-08-18T00:00:00Z, or with an offset such as +05:00.</source>
      <translation>Use la forma 2022-08-18T00:00:00Z, o un desfase como +05:00.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/units.py" />
      <source>{0} is not a date and time</source>
      <translation>{0} no es una fecha con hora</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/core/units.py" />
      <source>{0} has no time zone</source>
      <translation>{0} no tiene zona horaria</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/adjoint/batch.py" />
      <source>(slowly: the compiled gradients do not cover this model)</source>
      <translation>(lento: los gradientes compilados no cubren este modelo)</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/adjoint/batch.py" />
      <source>Simulating (slowly: the compiled gradients do not cover this model)</source>
      <translation>Simulando (lento: los gradientes compilados no cubren este modelo)</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/adjoint/batch.py" />
      <source>gradients with the full scheme, culverts, pumps or Green-Ampt losses</source>
      <translation>los gradientes con el esquema completo, alcantarillas, bombas o pérdidas de Green-Ampt</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/adjoint/batch.py" />
      <source>Tracing the flood backwards</source>
      <translation>Rastreando la inundación hacia atrás</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/adjoint/batch.py" />
      <source>Tracing the flood backwards (slowly: the compiled gradients do not cover this model)</source>
      <translation>Rastreando la inundación hacia atrás (lento: los gradientes compilados no cubren este modelo)</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/adjoint/batch.py" />
      <source>it is not finite in member {0}</source>
      <translation>no es finito en el miembro {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/adjoint/batch.py" />
      <source>Give a value everywhere in the domain.</source>
      <translation>Indique un valor en todo el dominio.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/adjoint/batch.py" />
      <source>it is negative in member {0}</source>
      <translation>es negativo en el miembro {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/adjoint/batch.py" />
      <source>Keep it at zero or above.</source>
      <translation>Use cero o más.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/adjoint/flow.py" />
      <source>there are none</source>
      <translation>no hay ninguno</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/adjoint/flow.py" />
      <source>Give at least one.</source>
      <translation>Indique al menos uno.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/adjoint/flow.py" />
      <source>their grids or numbers of gauges differ</source>
      <translation>sus cuadrículas o su número de estaciones difieren</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/adjoint/flow.py" />
      <source>Run them in separate batches.</source>
      <translation>Ejecútelos en lotes separados.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/adjoint/flow.py" />
      <source>a time is negative or missing</source>
      <translation>un tiempo es negativo o falta</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/adjoint/flow.py" />
      <source>Give seconds from the start.</source>
      <translation>Indique segundos desde el inicio.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/adjoint/flow.py" />
      <source>{0} is not an engine for gradients</source>
      <translation>{0} no es un motor de gradientes</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/adjoint/flow.py" />
      <source>Use auto or eager.</source>
      <translation>Use auto o eager.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/adjoint/flow.py" />
      <source>its shape is {0}</source>
      <translation>su forma es {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/adjoint/flow.py" />
      <source>It must broadcast to {0}.</source>
      <translation>Debe poder expandirse a {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/adjoint/fused/kernels.py" />
      <source>Preparing the gradients (the first run compiles them for this machine)</source>
      <translation>Preparando los gradientes (la primera vez se compilan para este equipo)</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/adjoint/rewinding.py" />
      <source>The gradient grew over {0} times on its way back to {1}. The flow oscillates or is chaotic, so a gradient says nothing about it. Check for very low roughness, or use the inertial scheme or a shorter run.</source>
      <translation>El gradiente creció más de {0} veces al retroceder hasta {1}. El flujo oscila o es caótico, así que un gradiente no dice nada de él. Compruebe si la rugosidad es muy baja, o use el esquema inertial o una simulación más corta.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/diagnostics.py" />
      <source>it has no cell with a height</source>
      <translation>no tiene ninguna celda con cota</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/diagnostics.py" />
      <source>Check the DEM's nodata value and the area.</source>
      <translation>Revise el valor sin datos del MDE y el área.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/diagnostics.py" />
      <source>{0} is not a scheme of the solver</source>
      <translation>{0} no es un esquema del simulador</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/diagnostics.py" />
      <source>Use inertial or full.</source>
      <translation>Use inertial o full.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/diagnostics.py" />
      <source>it is not above zero</source>
      <translation>no es mayor que cero</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/diagnostics.py" />
      <source>Give the length of the run.</source>
      <translation>Indique la duración de la simulación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/diagnostics.py" />
      <source>Manning's n is negative or missing in the domain</source>
      <translation>la n de Manning es negativa o falta en el dominio</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/diagnostics.py" />
      <source>Give every cell a value.</source>
      <translation>Dé un valor a cada celda.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/diagnostics.py" />
      <source>its discharge is negative</source>
      <translation>su caudal es negativo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/diagnostics.py" />
      <source>Use a pump to take water out.</source>
      <translation>Use una bomba para extraer agua.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/diagnostics.py" />
      <source>{0} is {1} m wide but draws on one cell of {2} m, which may not feed it fully. Model it as several narrower culverts side by side.</source>
      <translation>{0} mide {1} m de ancho, pero toma agua de una sola celda de {2} m, que quizá no baste para alimentarla. Modélela como varias alcantarillas más estrechas en paralelo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/diagnostics.py" />
      <source>{0} of the flow was supercritical or nearly so. The inertial scheme leaves out the momentum that such flow carries, so speeds, jumps and run-up may be wrong. Check with the full equations (scheme = "full").</source>
      <translation>El {0} del flujo fue supercrítico o casi. El esquema inercial omite la cantidad de movimiento que lleva ese flujo, así que las velocidades, los resaltos y el remonte pueden ser erróneos. Compruébelo con las ecuaciones completas (scheme = "full").</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/diagnostics.py" />
      <source>The volume budget is off by {0} %. Do not rely on this run.</source>
      <translation>El balance de volumen tiene un error del {0} %. No confíe en esta simulación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/diagnostics.py" />
      <source>The flow stopped being finite</source>
      <translation>El flujo dejó de ser finito</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/diagnostics.py" />
      <source>The time step collapsed to {0} s, under {1} m of water,</source>
      <translation>El paso de tiempo se desplomó a {0} s, bajo {1} m de agua,</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/diagnostics.py" />
      <source>{a} {b}, {0} into the run. Check the DEM there for a spike, a pit or an undeclared nodata value, and the units of inflows and levels nearby. The last good checkpoint, if one was due, is kept.</source>
      <translation>{a} {b}, tras {0} de simulación. Busque allí en el MDE un pico, un hoyo o un valor sin datos no declarado, y revise las unidades de los aportes y niveles cercanos. Se conserva el último punto de control válido, si lo hubo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/diagnostics.py" />
      <source>at x = {0}, y = {1} (row {2}, column {3})</source>
      <translation>en x = {0}, y = {1} (fila {2}, columna {3})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/diagnostics.py" />
      <source>The DEM has a {a} of {0} m {b}, and {1} more. Water there shortens every time step. If it is an error, fill it or set it to nodata.</source>
      <translation>El MDE tiene un {a} de {0} m {b}, y {1} más. El agua allí acorta todos los pasos de tiempo. Si es un error, rellénelo o márquelo como sin datos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/diagnostics.py" />
      <source>The DEM has a {a} of {0} m {b}. Water there shortens every time step. If it is an error, fill it or set it to nodata.</source>
      <translation>El MDE tiene un {a} de {0} m {b}. El agua allí acorta todos los pasos de tiempo. Si es un error, rellénelo o márquelo como sin datos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/diagnostics.py" />
      <source>Water {0} m deep {a}, over four times that elsewhere, set the time step. If this is a pit in the DEM, filling it will make the run faster.</source>
      <translation>Un calado de {0} m {a}, más de cuatro veces el del resto, fijó el paso de tiempo. Si es un hoyo del MDE, rellenarlo acelerará la simulación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/numba_engine/engine.py" />
      <source>Preparing the solver (the first run compiles it for this machine)</source>
      <translation>Preparando el simulador (la primera vez se compila para este equipo)</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/projection/tiles.py" />
      <source>Projecting the water level</source>
      <translation>Proyectando el nivel del agua</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/projection/tiles.py" />
      <source>Finding the water that is connected</source>
      <translation>Buscando el agua conectada</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/simulation.py" />
      <source>it was made with other gauges or intervals</source>
      <translation>se creó con otras estaciones o intervalos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/simulation.py" />
      <source>Run without resuming.</source>
      <translation>Ejecute sin reanudar.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/simulation.py" />
      <source>Simulating: {0}</source>
      <translation>Simulando: {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/simulation.py" />
      <source>numba does not run on {0}</source>
      <translation>numba no funciona en {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/simulation.py" />
      <source>Choose the torch engine, or the cpu device.</source>
      <translation>Elija el motor torch o el dispositivo cpu.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/simulation.py" />
      <source>numba does not load ({0})</source>
      <translation>numba no se carga ({0})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/simulation.py" />
      <source>Install numba, or use torch.</source>
      <translation>Instale numba o use torch.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/simulation.py" />
      <source>the torch engine</source>
      <translation>el motor torch</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/simulation.py" />
      <source>numba does not load ({0}), nor does torch</source>
      <translation>numba no se carga ({0}), y torch tampoco</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/simulation.py" />
      <source>torch does not load ({0})</source>
      <translation>torch no se carga ({0})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/simulation.py" />
      <source>Install numba for the fast engine, or torch for this one.</source>
      <translation>Instale numba para el motor rápido, o torch para este.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/simulation.py" />
      <source>numba does not load ({0}), so the much slower torch engine ran.</source>
      <translation>numba no se carga ({0}), así que se usó el motor torch, mucho más lento.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/state.py" />
      <source>it is not a state that this version can read</source>
      <translation>no es un estado que esta versión pueda leer</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/state.py" />
      <source>Update FloodCast, or start afresh.</source>
      <translation>Actualice FloodCast o empiece de nuevo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/state.py" />
      <source>it was made on another grid</source>
      <translation>se creó en otra cuadrícula</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/state.py" />
      <source>Use the same DEM, area and cell size.</source>
      <translation>Use el mismo MDE, área y tamaño de celda.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/state.py" />
      <source>initial state</source>
      <translation>estado inicial</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/torch_engine/engine.py" />
      <source>torch cannot use {0} ({1})</source>
      <translation>torch no puede usar {0} ({1})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/torch_engine/engine.py" />
      <source>Use cpu, or install the build of torch for this device.</source>
      <translation>Use cpu, o instale la versión de torch para este dispositivo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/torch_engine/rollout.py" />
      <source>it does not match a series of the model</source>
      <translation>no coincide con ninguna serie del modelo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/torch_engine/rollout.py" />
      <source>Their names and points are {0}.</source>
      <translation>Sus nombres y puntos son {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/torch_engine/rollout.py" />
      <source>it does not match the model's rain</source>
      <translation>no coincide con la lluvia del modelo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/hydraulics/torch_engine/rollout.py" />
      <source>Give 4 axes, with {0} intervals.</source>
      <translation>Indique 4 ejes, con {0} intervalos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/atomic.py" />
      <source>Choose a folder that you may write to and that has room, and close programs that hold its files open.</source>
      <translation>Elija una carpeta con permiso de escritura y espacio libre, y cierre los programas que tengan abiertos sus archivos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/atomic.py" />
      <source>another run is writing here</source>
      <translation>otra simulación está escribiendo aquí</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/atomic.py" />
      <source>Wait for it to finish, or choose another folder.</source>
      <translation>Espere a que termine o elija otra carpeta.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/atomic.py" />
      <source>cannot be replaced ({0})</source>
      <translation>no se puede reemplazar ({0})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/checkpoints.py" />
      <source>Run without --resume to start from the beginning.</source>
      <translation>Ejecute sin reanudar (--resume) para empezar desde el principio.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/checkpoints.py" />
      <source>The run went on from it, so its results mix two solvers. Run the scenario again without --resume.</source>
      <translation>La simulación continuó desde él, así que sus resultados mezclan dos simuladores. Vuelva a simular el escenario sin --resume.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/checkpoints.py" />
      <source>This run starts from that water. Run the earlier scenario again, and start from its new state.</source>
      <translation>Esta simulación parte de esa agua. Vuelva a simular el escenario anterior, y parta de su nuevo estado.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/checkpoints.py" />
      <source>The checkpoint in {0}</source>
      <translation>El punto de control de {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/checkpoints.py" />
      <source>the checkpoint here belongs to other inputs or settings</source>
      <translation>el punto de control que hay aquí pertenece a otras entradas u otros ajustes</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/checkpoints.py" />
      <source>Restore them to go on.</source>
      <translation>Restáurelas para continuar.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/checkpoints.py" />
      <source>the checkpoint here belongs to another domain</source>
      <translation>el punto de control que hay aquí pertenece a otro dominio</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/checkpoints.py" />
      <source>Give the final_state.npz of a finished run, or its folder.</source>
      <translation>Indique el final_state.npz de una simulación terminada, o su carpeta.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/checkpoints.py" />
      <source>it is not a final state on this run's grid</source>
      <translation>no es un estado final en la cuadrícula de esta simulación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/checkpoints.py" />
      <source>its run had another domain</source>
      <translation>su simulación tenía otro dominio</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/checkpoints.py" />
      <source>Use the same terrain settings, or start from its final_depth.tif as initial.depth.</source>
      <translation>Use las mismas opciones de terreno, o parta de su final_depth.tif como initial.depth.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/checkpoints.py" />
      <source>it is missing or damaged ({0})</source>
      <translation>falta o está dañado ({0})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/checkpoints.py" />
      <source>it is not in a format that this version of FloodCast reads</source>
      <translation>no está en un formato que lea esta versión de FloodCast</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/crs.py" />
      <source>{0} is not a known CRS</source>
      <translation>{0} no es un SRC conocido</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/crs.py" />
      <source>Write it as in EPSG:32642.</source>
      <translation>Use la forma EPSG:32642.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/crs.py" />
      <source>no CRS</source>
      <translation>sin SRC</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/destinations.py" />
      <source>this map is written as a GeoTIFF file</source>
      <translation>este mapa se escribe como archivo GeoTIFF</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/destinations.py" />
      <source>Give a file name that ends in .tif.</source>
      <translation>Indique un nombre de archivo terminado en .tif.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/destinations.py" />
      <source>it is an input, and would be overwritten</source>
      <translation>es una entrada y se sobrescribiría</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/destinations.py" />
      <source>Write to another name.</source>
      <translation>Escriba con otro nombre.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/flood_maps.py" />
      <source>Use maps of the same area, and check the CRS of each.</source>
      <translation>Use mapas de la misma área y revise el SRC de cada uno.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/flood_maps.py" />
      <source>polygons give an outline, not depths</source>
      <translation>los polígonos dan un contorno, no calados</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/flood_maps.py" />
      <source>Use a raster of depths.</source>
      <translation>Use un ráster de calados.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/flood_maps.py" />
      <source>it has no value in the area of the other input</source>
      <translation>no tiene ningún valor en el área de la otra entrada</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/flood_maps.py" />
      <source>it holds {0}, which is not a class of an outline (0 dry, 1 flood, 2 permanent water, 255 unseen)</source>
      <translation>contiene {0}, que no es una clase de contorno (0 seco, 1 inundado, 2 agua permanente, 255 no observado)</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/flood_maps.py" />
      <source>Reclassify it to 0 and 1. If it holds depths, say which unit.</source>
      <translation>Reclasifíquelo a 0 y 1. Si contiene calados, indique la unidad.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/flood_maps.py" />
      <source>Reclassify it to 0 and 1.</source>
      <translation>Reclasifíquelo a 0 y 1.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/flood_maps.py" />
      <source>{0} has no dry cells, so its nodata was read as dry.</source>
      <translation>{0} no tiene celdas secas, así que sus celdas sin datos se leyeron como secas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/flood_maps.py" />
      <source>{0} holds only whole numbers, and was read as depths. If it is an outline, say so.</source>
      <translation>{0} solo contiene enteros y se leyó como calados. Si es un contorno, indíquelo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/flood_maps.py" />
      <source>Use JRC seasonality rather than occurrence, or a raster of 0 and 1.</source>
      <translation>Use la estacionalidad (seasonality) del JRC y no la ocurrencia, o un ráster de 0 y 1.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/flood_maps.py" />
      <source>it holds {0}, which is not a number of months</source>
      <translation>contiene {0}, que no es un número de meses</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/flood_maps.py" />
      <source>its polygons cover no cell of the other input</source>
      <translation>sus polígonos no cubren ninguna celda de la otra entrada</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/flood_maps.py" />
      <source>{0} holds no polygons, so it shows no water.</source>
      <translation>{0} no contiene polígonos, así que no muestra agua.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/flood_maps.py" />
      <source>{0} holds only 0 and 255, so 255 was read as flood.</source>
      <translation>{0} solo contiene 0 y 255, así que 255 se leyó como inundación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/flood_maps.py" />
      <source>{0} states no unit and was read as metres, although its coordinates are not.</source>
      <translation>{0} no indica unidad y se leyó en metros, aunque sus coordenadas no lo están.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/flood_maps.py" />
      <source>{0} holds {1}, which is no depth. Such cells were left out.</source>
      <translation>{0} contiene {1}, que no es un calado. Esas celdas se omitieron.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/flood_maps.py" />
      <source>{0} reaches {1} m. Check that it holds depths, not levels, and their unit.</source>
      <translation>{0} alcanza {1} m. Compruebe que contiene calados, no niveles, y su unidad.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/libraries.py" />
      <source>Make the library again in an empty folder.</source>
      <translation>Vuelva a crear la biblioteca en una carpeta vacía.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/libraries.py" />
      <source>Delete both files of this event, and run the library command again to replace it.</source>
      <translation>Borre los dos archivos de este evento y vuelva a crear la biblioteca (library) para reemplazarlo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/libraries.py" />
      <source>it holds a library of another scenario, seed or settings</source>
      <translation>contiene una biblioteca de otro escenario, semilla u opciones</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/libraries.py" />
      <source>Restore them to add to that library, or choose another folder.</source>
      <translation>Restáurelos para ampliar esa biblioteca, o elija otra carpeta.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/libraries.py" />
      <source>it holds files of a library, but no library.json</source>
      <translation>contiene archivos de una biblioteca, pero no library.json</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/libraries.py" />
      <source>the library is damaged ({0})</source>
      <translation>la biblioteca está dañada ({0})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/libraries.py" />
      <source>it is not a library</source>
      <translation>no es una biblioteca</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/libraries.py" />
      <source>Give a folder that the library command made.</source>
      <translation>Indique una carpeta generada al crear una biblioteca (library).</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/libraries.py" />
      <source>it is damaged ({0})</source>
      <translation>está dañado ({0})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/libraries.py" />
      <source>it is not a library in a format that this version reads</source>
      <translation>no es una biblioteca en un formato que lea esta versión</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/libraries.py" />
      <source>it belongs to another library</source>
      <translation>pertenece a otra biblioteca</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/marks.py" />
      <source>Give it the header "name,x,y,level".</source>
      <translation>Póngale el encabezado "name,x,y,level".</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/marks.py" />
      <source>{a} has no value</source>
      <translation>{a} no tiene valor</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/marks.py" />
      <source>Fill it in, or delete the row.</source>
      <translation>Complételo o borre la fila.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/marks.py" />
      <source>several columns may hold the {0} coordinate</source>
      <translation>varias columnas pueden contener la coordenada {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/marks.py" />
      <source>Rename all but one.</source>
      <translation>Cambie el nombre de todas menos una.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/marks.py" />
      <source>no column is named {0} or {1}</source>
      <translation>ninguna columna se llama {0} ni {1}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/marks.py" />
      <source>no column of numbers is named level</source>
      <translation>ninguna columna numérica se llama level</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/marks.py" />
      <source>{0} (line {1})</source>
      <translation>{0} (línea {1})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/members.py" />
      <source>Run the ensemble again.</source>
      <translation>Vuelva a simular el conjunto.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/members.py" />
      <source>Ranking the members</source>
      <translation>Ordenando los miembros</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/members.py" />
      <source>{0} changed while it was read. Run the ensemble again.</source>
      <translation>{0} cambió mientras se leía. Vuelva a simular el conjunto.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/mesh.py" />
      <source>it has no map at {0} s</source>
      <translation>no tiene mapa a los {0} s</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/mesh.py" />
      <source>it is missing, damaged, or not the solver's on this grid ({0})</source>
      <translation>falta, está dañado o no es del simulador en esta cuadrícula ({0})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/mesh.py" />
      <source>The run has no start date: times are seconds from its start.</source>
      <translation>La simulación no tiene fecha de inicio: los tiempos son segundos desde su comienzo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/models.py" />
      <source>there is no such model file</source>
      <translation>no existe ese archivo de modelo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/models.py" />
      <source>Give a file that the train command wrote, or the name of a bundled model: {0}.</source>
      <translation>Indique un archivo generado al entrenar (train), o el nombre de un modelo incluido: {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/models.py" />
      <source>Give a file that the train command wrote.</source>
      <translation>Indique un archivo generado al entrenar (train).</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/models.py" />
      <source>it is not a FloodCast {0}</source>
      <translation>no es un archivo de FloodCast de tipo {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/models.py" />
      <source>it is in a format that this version does not read</source>
      <translation>está en un formato que esta versión no lee</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/models.py" />
      <source>it is damaged: its contents do not match its checksum</source>
      <translation>está dañado: su contenido no coincide con su suma de verificación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/models.py" />
      <source>it is damaged, or is not a safetensors file ({0})</source>
      <translation>está dañado o no es un archivo safetensors ({0})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/netcdf.py" />
      <source>the NetCDF library cannot open a path with these letters on this drive</source>
      <translation>la biblioteca NetCDF no puede abrir una ruta con estas letras en esta unidad</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/netcdf.py" />
      <source>Use folders and file names with only the letters A to Z, digits and spaces.</source>
      <translation>Use carpetas y nombres de archivo que solo tengan las letras de la A a la Z, cifras y espacios.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/population.py" />
      <source>it may hold a density and not a count</source>
      <translation>puede contener una densidad y no un recuento</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/population.py" />
      <source>Set population_per to cell, km2 or ha.</source>
      <translation>Fije population_per en cell, km2 o ha.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/population.py" />
      <source>it does not overlap the flood map</source>
      <translation>no se superpone con el mapa de inundación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/population.py" />
      <source>Check its CRS and its extent.</source>
      <translation>Revise su SRC y su extensión.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/population.py" />
      <source>{0} covers {1} % of the flood map. Nobody is counted beyond it.</source>
      <translation>{0} cubre el {1} % del mapa de inundación. Fuera de ahí no se cuenta a nadie.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/cf.py" />
      <source>it cannot be read as NetCDF or HDF5 ({0})</source>
      <translation>no se puede leer como NetCDF ni HDF5 ({0})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/cf.py" />
      <source>Set `member` from 1 to {0}, or run an ensemble on the file.</source>
      <translation>Fije `member` entre 1 y {0}, o simule un conjunto con el archivo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/cf.py" />
      <source>Leave `member` out.</source>
      <translation>Omita `member`.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/cf.py" />
      <source>{0} has {1} ensemble members</source>
      <translation>{0} tiene {1} miembros de conjunto</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/cf.py" />
      <source>{0} has {1} values along {2}, beside time and position</source>
      <translation>{0} tiene {1} valores a lo largo de {2}, además del tiempo y la posición</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/cf.py" />
      <source>Extract one member, level or forecast into a file of its own.</source>
      <translation>Extraiga un miembro, nivel o pronóstico a un archivo aparte.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/cf.py" />
      <source>{0} is empty</source>
      <translation>{0} no tiene contenido</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/cf.py" />
      <source>the file is shorter than its header says</source>
      <translation>el archivo es más corto de lo que indica su encabezado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/cf.py" />
      <source>The variable {0} was taken as all the rain. Check that, and set `variable` to confirm it.</source>
      <translation>La variable {0} se tomó como toda la lluvia. Compruébelo y fije `variable` para confirmarlo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/cf.py" />
      <source>it has no {0} variable</source>
      <translation>no tiene la variable {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/cf.py" />
      <source>it has no rainfall variable</source>
      <translation>no tiene ninguna variable de lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/cf.py" />
      <source>Set `variable` to one of: {0}.</source>
      <translation>Fije `variable` en una de estas: {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/cf.py" />
      <source>several of its variables could be the rain</source>
      <translation>varias de sus variables podrían ser la lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/cf_axes.py" />
      <source>its coordinate {0} has missing values</source>
      <translation>a su coordenada {0} le faltan valores</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/cf_axes.py" />
      <source>Export the file again.</source>
      <translation>Vuelva a exportar el archivo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/cf_axes.py" />
      <source>{0} has no longitude and latitude, or x and y, coordinates</source>
      <translation>{0} no tiene coordenadas de longitud y latitud, ni x e y</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/cf_axes.py" />
      <source>Download or export it again with its coordinate variables.</source>
      <translation>Vuelva a descargarlo o exportarlo con sus variables de coordenadas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/cf_axes.py" />
      <source>its grid mapping is not understood</source>
      <translation>no se entiende su proyección (grid mapping)</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/cf_axes.py" />
      <source>Add a crs_wkt attribute, or 2-D lon and lat.</source>
      <translation>Añada un atributo crs_wkt, o lon y lat bidimensionales.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/cf_axes.py" />
      <source>Sort the file along it. An area across Greenwich needs longitudes from -180 to 180.</source>
      <translation>Ordene el archivo según ella. Un área que cruce Greenwich necesita longitudes de -180 a 180.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/cf_axes.py" />
      <source>its coordinate {0} is not in order</source>
      <translation>su coordenada {0} no está ordenada</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/cf_axes.py" />
      <source>its calendar is {0}, whose days are not real dates</source>
      <translation>su calendario es {0}, cuyos días no son fechas reales</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/cf_axes.py" />
      <source>Convert it to the standard calendar.</source>
      <translation>Conviértalo al calendario estándar.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/cf_axes.py" />
      <source>its time unit {0} is not understood</source>
      <translation>no se entiende su unidad de tiempo {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/cf_axes.py" />
      <source>Use a unit such as "hours since 2020-01-01".</source>
      <translation>Use una unidad como "hours since 2020-01-01".</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/cf_axes.py" />
      <source>its {0} values are not dates</source>
      <translation>sus valores de {0} no son fechas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/cf_axes.py" />
      <source>Check the time unit in the file.</source>
      <translation>Revise la unidad de tiempo del archivo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/containers.py" />
      <source>it cannot be read ({0})</source>
      <translation>no se puede leer ({0})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/containers.py" />
      <source>gzipped NetCDF cannot be read in parts</source>
      <translation>un NetCDF comprimido con gzip no se puede leer por partes</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/containers.py" />
      <source>Unpack it first.</source>
      <translation>Descomprímalo primero.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/containers.py" />
      <source>it has no position</source>
      <translation>no está georreferenciado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/containers.py" />
      <source>Keep its world file (.tfw) beside it, or georeference it.</source>
      <translation>Mantenga a su lado su archivo de referencia (.tfw), o georreferéncielo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/containers.py" />
      <source>its grid is rotated</source>
      <translation>su cuadrícula está girada</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/containers.py" />
      <source>Warp it to a north-up grid first.</source>
      <translation>Reproyéctelo primero a una cuadrícula orientada al norte.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/containers.py" />
      <source>raster series</source>
      <translation>serie de rásteres</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/containers.py" />
      <source>it is not NetCDF or HDF5, as this product is</source>
      <translation>no es NetCDF ni HDF5, como lo es este producto</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/containers.py" />
      <source>Check `product`, or leave it out.</source>
      <translation>Revise `product` u omítalo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/containers.py" />
      <source>it is not a raster, as this product is</source>
      <translation>no es un ráster, como lo es este producto</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/containers.py" />
      <source>its name does not give its time and unit</source>
      <translation>su nombre no indica su hora ni su unidad</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/containers.py" />
      <source>Give the file its original name.</source>
      <translation>Devuelva al archivo su nombre original.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/files.py" />
      <source>there are over {0} files</source>
      <translation>hay más de {0} archivos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/files.py" />
      <source>Narrow it to the event's days.</source>
      <translation>Limítelo a los días del evento.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/files.py" />
      <source>it holds no rainfall files</source>
      <translation>no contiene archivos de lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/files.py" />
      <source>Check the path.</source>
      <translation>Revise la ruta.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/files.py" />
      <source>archives are nested too deeply</source>
      <translation>hay demasiados archivos comprimidos unos dentro de otros</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/files.py" />
      <source>Unpack them first.</source>
      <translation>Descomprímalos primero.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/files.py" />
      <source>it unpacks to over {0} GB or {1} files</source>
      <translation>descomprimido supera {0} GB o {1} archivos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/files.py" />
      <source>Unpack the event's days yourself.</source>
      <translation>Descomprima usted los días del evento.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/files.py" />
      <source>it cannot be unpacked ({0})</source>
      <translation>no se puede descomprimir ({0})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/files.py" />
      <source>Download it again.</source>
      <translation>Vuelva a descargarlo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/gauges.py" />
      <source>Give it the header "name,x,y,file" or "name,lon,lat,file".</source>
      <translation>Póngale el encabezado "name,x,y,file" o "name,lon,lat,file".</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/gauges.py" />
      <source>it lacks a column for the gauges' names or positions</source>
      <translation>le falta una columna con los nombres o las posiciones de los pluviómetros</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/gauges.py" />
      <source>it lists over {0} gauges</source>
      <translation>enumera más de {0} pluviómetros</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/gauges.py" />
      <source>Keep those around the study area.</source>
      <translation>Conserve los cercanos al área de estudio.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/gauges.py" />
      <source>it has longitudes, but the DEM has no CRS</source>
      <translation>tiene longitudes, pero el MDE no tiene SRC</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/gauges.py" />
      <source>Give x and y, or give the DEM a CRS.</source>
      <translation>Indique x e y, o asigne un SRC al MDE.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/gauges.py" />
      <source>the gauge has no usable position</source>
      <translation>el pluviómetro no tiene una posición utilizable</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/gauges.py" />
      <source>Correct it, or delete the row.</source>
      <translation>Corríjala o borre la fila.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/gauges.py" />
      <source>the gauge has no record</source>
      <translation>el pluviómetro no tiene registro</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/gauges.py" />
      <source>Fill in its file, or give a series with its column.</source>
      <translation>Indique su archivo en file, o una serie con su columna.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/gauges.py" />
      <source>some records have dates and others only elapsed times</source>
      <translation>unos registros tienen fechas y otros solo tiempos transcurridos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/gauges.py" />
      <source>Give them all dates.</source>
      <translation>Ponga fechas en todos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/gauges.py" />
      <source>the records hold over {0} values</source>
      <translation>los registros contienen más de {0} valores</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/gauges.py" />
      <source>Cut them to the event's days.</source>
      <translation>Recórtelos a los días del evento.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/granules.py" />
      <source>4 hours</source>
      <translation>4 horas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/granules.py" />
      <source>14 hours</source>
      <translation>14 horas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/granules.py" />
      <source>3.5 months</source>
      <translation>3.5 meses</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/granules.py" />
      <source>the archive has no IMERG {0} granule for {1}</source>
      <translation>el repositorio no tiene ningún gránulo de IMERG {0} para {1}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/granules.py" />
      <source>This run appears about {a} after the rain. Change the period or the run.</source>
      <translation>Esta versión aparece aproximadamente {a} después de la lluvia. Cambie el periodo o la versión.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/granules.py" />
      <source>what the archive sent is not this granule: {a}</source>
      <translation>lo que envió el repositorio no es este gránulo: {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/granules.py" />
      <source>it is another product</source>
      <translation>es otro producto</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/granules.py" />
      <source>it is for another time</source>
      <translation>es de otra hora</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/intervals.py" />
      <source>it has no date and time, unlike the other files</source>
      <translation>no tiene fecha y hora, a diferencia de los demás archivos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/intervals.py" />
      <source>Name it as in rain_20220818_1430.tif.</source>
      <translation>Póngale un nombre como rain_20220818_1430.tif.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/intervals.py" />
      <source>it has no date and time</source>
      <translation>no tiene fecha y hora</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/intervals.py" />
      <source>The rainfall maps have no dates, so they follow one another in the order of their names.</source>
      <translation>Los mapas de lluvia no tienen fechas, así que se suceden en el orden de sus nombres.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/intervals.py" />
      <source>its maps cover no time</source>
      <translation>sus mapas no abarcan ningún tiempo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/intervals.py" />
      <source>Give at least two running totals.</source>
      <translation>Indique al menos dos totales acumulados.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/intervals.py" />
      <source>Set `interval` to the time that each map covers, such as "30 min".</source>
      <translation>Fije `interval` en el tiempo que abarca cada mapa, como "30 min".</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/intervals.py" />
      <source>one time does not say how long its rain lasts</source>
      <translation>una sola hora no indica cuánto dura su lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/intervals.py" />
      <source>The files do not say what their times mark; each was taken as the {0} of {1} of rain. Set `stamp` or `interval` if that is wrong.</source>
      <translation>Los archivos no indican qué marcan sus horas; cada una se tomó como el extremo {0} de {1} de lluvia. Fije `stamp` o `interval` si no es así.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/__init__.py" />
      <source>{0} is not known</source>
      <translation>{0} no se conoce</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/__init__.py" />
      <source>it is a web page, not rainfall</source>
      <translation>es una página web, no lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/__init__.py" />
      <source>The download probably failed at a login. Repeat it.</source>
      <translation>Probablemente la descarga falló al iniciar sesión. Repítala.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/__init__.py" />
      <source>it is not NetCDF, HDF5, GRIB, GeoTIFF or RADOLAN</source>
      <translation>no es NetCDF, HDF5, GRIB, GeoTIFF ni RADOLAN</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/chirps.py" />
      <source>it holds a pentad or a dekad, too long for a storm</source>
      <translation>contiene cinco o diez días, demasiado para una tormenta</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/chirps.py" />
      <source>Download the daily files.</source>
      <translation>Descargue los archivos diarios.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/era5.py" />
      <source>it has no times</source>
      <translation>no tiene tiempos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/era5.py" />
      <source>Download it again with its time axis.</source>
      <translation>Vuelva a descargarlo con su eje de tiempo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/era5.py" />
      <source>it has one map a day, which may hold an hour, the day before, or a statistic of the day that follows</source>
      <translation>tiene un mapa por día, que puede contener una hora, el día anterior o un estadístico del día siguiente</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/era5.py" />
      <source>Download every hour, or set `product` to era5, era5-land, or netcdf (for daily sums).</source>
      <translation>Descargue todas las horas, o fije `product` en era5, era5-land o netcdf (para sumas diarias).</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/era5.py" />
      <source>its grid and its values disagree on whether it holds hourly totals or totals since midnight</source>
      <translation>su cuadrícula y sus valores discrepan sobre si contiene totales horarios o totales desde la medianoche</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/era5.py" />
      <source>Set `product` to era5 (hourly) or era5-land (since midnight).</source>
      <translation>Fije `product` en era5 (horario) o era5-land (desde la medianoche).</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/geotiff.py" />
      <source>of GRIB files, only MRMS and Stage IV are read, since other products differ in how they accumulate</source>
      <translation>de los archivos GRIB solo se leen MRMS y Stage IV, pues los demás productos acumulan de formas distintas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/geotiff.py" />
      <source>Download it as NetCDF.</source>
      <translation>Descárguelo como NetCDF.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/geotiff.py" />
      <source>its name has a date, but its {0} bands have none</source>
      <translation>su nombre tiene fecha, pero sus {0} bandas no</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/geotiff.py" />
      <source>Put each band's time in its description, or use one file per time.</source>
      <translation>Ponga la hora de cada banda en su descripción, o use un archivo por instante.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/geotiff.py" />
      <source>{0} is unknown or ambiguous</source>
      <translation>{0} es desconocida o ambigua</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/geotiff.py" />
      <source>Write it as UTC, +05:00 or Asia/Karachi.</source>
      <translation>Escríbala como UTC, +05:00 o Asia/Karachi.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/geotiff.py" />
      <source>The times in the rasters' names were taken as UTC. Set `time_zone` if they are not.</source>
      <translation>Las horas de los nombres de los rásteres se tomaron como UTC. Fije `time_zone` si no lo son.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/giovanni.py" />
      <source>it lacks Giovanni's tags</source>
      <translation>le faltan las etiquetas de Giovanni</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/giovanni.py" />
      <source>IMERG from Giovanni</source>
      <translation>IMERG de Giovanni</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/giovanni.py" />
      <source>A Giovanni map is one mean for its whole period, so peaks within that period are lost.</source>
      <translation>Un mapa de Giovanni es una sola media de todo su periodo, así que se pierden los picos dentro de él.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/imerg.py" />
      <source>IMERG Early</source>
      <translation>IMERG Early</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/imerg.py" />
      <source>IMERG Late</source>
      <translation>IMERG Late</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/imerg.py" />
      <source>IMERG Final</source>
      <translation>IMERG Final</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/imerg_gis.py" />
      <source>it holds IMERG's {0} field</source>
      <translation>contiene el campo {0} de IMERG</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/imerg_gis.py" />
      <source>Use the total precipitation file.</source>
      <translation>Use el archivo de precipitación total.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/mrms.py" />
      <source>it is not an MRMS rain rate or total</source>
      <translation>no es una intensidad ni un total de lluvia de MRMS</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/mrms.py" />
      <source>Use PrecipRate or a QPE product.</source>
      <translation>Use PrecipRate o un producto QPE.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/radolan.py" />
      <source>RADOLAN {0} is not a rainfall total</source>
      <translation>RADOLAN {0} no es un total de lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/radolan.py" />
      <source>its RADOLAN grid is not one of the two spherical national grids</source>
      <translation>su cuadrícula RADOLAN no es ninguna de las dos cuadrículas nacionales esféricas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/radolan.py" />
      <source>Use RW or YW.</source>
      <translation>Use RW o YW.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/radolan.py" />
      <source>its length does not match its header</source>
      <translation>su longitud no coincide con su encabezado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/stage4.py" />
      <source>Stage IV</source>
      <translation>Stage IV</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/products/stage4.py" />
      <source>it is not GRIB or NetCDF, as Stage IV is</source>
      <translation>no es GRIB ni NetCDF, como lo es Stage IV</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/reading.py" />
      <source>If it is truncated or damaged, download it again.</source>
      <translation>Si está truncado o dañado, vuelva a descargarlo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/reading.py" />
      <source>{0} is not a date</source>
      <translation>{0} no es una fecha</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/reading.py" />
      <source>it holds monthly means or totals, which say nothing of a storm's intensity or timing</source>
      <translation>contiene medias o totales mensuales, que no dicen nada de la intensidad ni del momento de una tormenta</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/reading.py" />
      <source>Download the hourly or half-hourly product for the days of the event.</source>
      <translation>Descargue el producto horario o semihorario de los días del evento.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/stack.py" />
      <source>mm (the depth in each map's interval), mm/h, mm/day, in or 0.1 mm</source>
      <translation>mm (la lámina en el intervalo de cada mapa), mm/h, mm/day, in o 0.1 mm</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/stack.py" />
      <source>its values fall with time, so they are not running totals</source>
      <translation>sus valores bajan con el tiempo, así que no son totales acumulados</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/stack.py" />
      <source>Check `cumulative` and `product`.</source>
      <translation>Revise `cumulative` y `product`.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/stack.py" />
      <source>{0} of {1} rainfall maps overlap others in time and were left out, so that no rain counts twice; the first is in {2}.</source>
      <translation>{0} de {1} mapas de lluvia se solapan en el tiempo con otros y se omitieron, para no contar dos veces la lluvia; el primero está en {2}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/stack.py" />
      <source>The rainfall mixes products: {0}.</source>
      <translation>La lluvia mezcla productos: {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/stack.py" />
      <source>Reading the header of {0}</source>
      <translation>Leyendo el encabezado de {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/stack.py" />
      <source>its grid differs from that of {0}</source>
      <translation>su cuadrícula difiere de la de {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/stack.py" />
      <source>Give files of one product and one area, and nothing else.</source>
      <translation>Indique archivos de un solo producto y una sola área, y nada más.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/stack.py" />
      <source>{0} file(s) beside the rainfall were passed over, such as {a}.</source>
      <translation>{0} archivo(s) junto a la lluvia se pasaron por alto, como {a}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/stack.py" />
      <source>{0} is not a unit of rainfall</source>
      <translation>{0} no es una unidad de lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/stack.py" />
      <source>Use one such as mm (the depth in each map's interval), mm/h, mm/day, in or 0.1 mm.</source>
      <translation>Use una como mm (la lámina en el intervalo de cada mapa), mm/h, mm/day, in o 0.1 mm.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/stack.py" />
      <source>it does not state a known unit of rainfall</source>
      <translation>no indica una unidad de lluvia conocida</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/stack.py" />
      <source>Set `unit` to mm (the depth in each map's interval), mm/h, mm/day, in or 0.1 mm.</source>
      <translation>Fije `unit` en mm (la lámina en el intervalo de cada mapa), mm/h, mm/day, in o 0.1 mm.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/stack.py" />
      <source>it holds rates, which cannot be running totals</source>
      <translation>contiene intensidades, que no pueden ser totales acumulados</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/stack.py" />
      <source>Leave `cumulative` out.</source>
      <translation>Omita `cumulative`.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/stack.py" />
      <source>`unit` is set to {0}, but this file ({1}) has another</source>
      <translation>`unit` vale {0}, pero este archivo ({1}) tiene otra unidad</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/stack.py" />
      <source>Leave `unit` out, or correct the file.</source>
      <translation>Omita `unit` o corrija el archivo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/transfer.py" />
      <source>Make a token on your Earthdata Login profile, approve the NASA GESDISC DATA ARCHIVE application there, and put the token in EARTHDATA_TOKEN or in QGIS's authentication store.</source>
      <translation>Cree un token en su perfil de Earthdata Login, apruebe allí la aplicación NASA GESDISC DATA ARCHIVE y ponga el token en EARTHDATA_TOKEN o en el almacén de autenticación de QGIS.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/transfer.py" />
      <source>it is not a plain https address, so the token would not be safe</source>
      <translation>no es una dirección https simple, así que el token no estaría seguro</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/transfer.py" />
      <source>Use https://host/folder, with no user name.</source>
      <translation>Use https://host/folder, sin nombre de usuario.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/transfer.py" />
      <source>it holds spaces or unusual characters</source>
      <translation>contiene espacios o caracteres inusuales</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/transfer.py" />
      <source>Copy it again.</source>
      <translation>Vuelva a copiarlo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/transfer.py" />
      <source>none is given</source>
      <translation>no se indicó ninguno</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/transfer.py" />
      <source>Check the connection, the proxy and the disk, and run it again to resume.</source>
      <translation>Revise la conexión, el proxy y el disco, y vuelva a ejecutar para reanudar.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/transfer.py" />
      <source>the download failed ({a}).</source>
      <translation>la descarga falló ({a}).</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/transfer.py" />
      <source>the server sent another part of the file</source>
      <translation>el servidor envió otra parte del archivo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/transfer.py" />
      <source>it is far larger than a granule</source>
      <translation>es mucho mayor que un gránulo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/transfer.py" />
      <source>Check the archive address.</source>
      <translation>Revise la dirección del repositorio.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/transfer.py" />
      <source>the connection closed early</source>
      <translation>la conexión se cerró antes de tiempo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/transfer.py" />
      <source>The archive redirected the download to an unsafe address, so it was stopped.</source>
      <translation>El repositorio redirigió la descarga a una dirección insegura, así que se detuvo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/transfer.py" />
      <source>the archive keeps redirecting to its login</source>
      <translation>el repositorio redirige una y otra vez a su inicio de sesión</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/transfer.py" />
      <source>it is not an HTTP proxy's address</source>
      <translation>no es la dirección de un proxy HTTP</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/transfer.py" />
      <source>Write it as http://host:port.</source>
      <translation>Use la forma http://host:port.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/transfer.py" />
      <source>the archive refused it (HTTP {0}); it may be expired</source>
      <translation>el repositorio lo rechazó (HTTP {0}); puede haber caducado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/transfer.py" />
      <source>it refused the user name and password (HTTP 407)</source>
      <translation>rechazó el usuario y la contraseña (HTTP 407)</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/transfer.py" />
      <source>Check the proxy's settings.</source>
      <translation>Revise la configuración del proxy.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rainfall/transfer.py" />
      <source>The archive answered with HTTP {0}. Check its address.</source>
      <translation>El repositorio respondió con HTTP {0}. Revise su dirección.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rasters.py" />
      <source>it holds several rasters or none: {0}</source>
      <translation>contiene varios rásteres o ninguno: {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rasters.py" />
      <source>Add |layername=NAME to the path.</source>
      <translation>Añada |layername=NOMBRE a la ruta.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rasters.py" />
      <source>it cannot be read as a raster ({0})</source>
      <translation>no se puede leer como ráster ({0})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rasters.py" />
      <source>If it is truncated or damaged, download or export it again.</source>
      <translation>Si está truncado o dañado, vuelva a descargarlo o exportarlo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rasters.py" />
      <source>it has no band {0}</source>
      <translation>no tiene la banda {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rasters.py" />
      <source>Use a band from 1 to {0}.</source>
      <translation>Use una banda de 1 a {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rasters.py" />
      <source>it cannot be lined up with the other inputs, as they differ in size and one has no position</source>
      <translation>no se puede alinear con las demás entradas, pues difieren en tamaño y una no está georreferenciada</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/rasters.py" />
      <source>Georeference the plain picture first.</source>
      <translation>Georreferencie primero la imagen.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/bands.py" />
      <source>Export one date to a file, with its bands named VV and VH.</source>
      <translation>Exporte una fecha por archivo, con las bandas llamadas VV y VH.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/bands.py" />
      <source>it holds only zeros or fill values</source>
      <translation>solo contiene ceros o valores de relleno</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/bands.py" />
      <source>Export the scene again.</source>
      <translation>Vuelva a exportar la escena.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/bands.py" />
      <source>it has {0} bands that may be backscatter</source>
      <translation>tiene {0} bandas que pueden ser retrodispersión</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/bands.py" />
      <source>it has several bands of one polarisation</source>
      <translation>tiene varias bandas de una misma polarización</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/bands.py" />
      <source>it holds complex (SLC) values</source>
      <translation>contiene valores complejos (SLC)</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/bands.py" />
      <source>Use a GRD or terrain-corrected product.</source>
      <translation>Use un producto GRD o con corrección del terreno.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/bands.py" />
      <source>Give the whole .SAFE folder or .zip, or terrain-correct the scene first.</source>
      <translation>Indique la carpeta .SAFE o el .zip completos, o aplique antes a la escena la corrección del terreno.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/bands.py" />
      <source>it is still in radar geometry</source>
      <translation>sigue en geometría de radar</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/bands.py" />
      <source>its values are indices into a colour table</source>
      <translation>sus valores son índices de una tabla de colores</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/bands.py" />
      <source>Save it as a greyscale picture.</source>
      <translation>Guárdelo como imagen en escala de grises.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/bands.py" />
      <source>it is a colour picture, or has several bands with no names</source>
      <translation>es una imagen en color, o tiene varias bandas sin nombre</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/bands.py" />
      <source>The bands of {0} have no names. Band {1} was taken as VV and {2} as VH.</source>
      <translation>Las bandas de {0} no tienen nombre. La banda {1} se tomó como VV y la {2} como VH.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/bands.py" />
      <source>band {0} holds no values</source>
      <translation>la banda {0} no contiene valores</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/bands.py" />
      <source>Check that the export covers the scene's footprint.</source>
      <translation>Compruebe que la exportación cubre la huella de la escena.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/grd.py" />
      <source>Raw GRD scenes were calibrated and placed by their control points. This is not terrain correction: away from flat ground the map can be off by hundreds of metres. Prefer a terrain-corrected product (OPERA, HyP3, SNAP).</source>
      <translation>Las escenas GRD sin procesar se calibraron y se situaron con sus puntos de control. Esto no es una corrección del terreno: fuera de las zonas llanas el mapa puede desplazarse cientos de metros. Es preferible un producto con corrección del terreno (OPERA, HyP3, SNAP).</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/grd.py" />
      <source>{0} is not the size that its annotation gives</source>
      <translation>{0} no tiene el tamaño que indica su anotación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/grd.py" />
      <source>its annotation or calibration is incomplete ({0})</source>
      <translation>su anotación o su calibración está incompleta ({0})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/safe.py" />
      <source>Download the product again.</source>
      <translation>Vuelva a descargar el producto.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/safe.py" />
      <source>Give one Sentinel-1 GRD product as it was downloaded. Unpack any other archive, and give its rasters.</source>
      <translation>Indique un producto Sentinel-1 GRD tal como se descargó. Descomprima cualquier otro archivo e indique sus rásteres.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/safe.py" />
      <source>the file does not exist</source>
      <translation>el archivo no existe</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/safe.py" />
      <source>the archive exceeds {0} GB, packed or unpacked</source>
      <translation>el archivo supera {0} GB, comprimido o descomprimido</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/safe.py" />
      <source>the archive holds more than {0} files</source>
      <translation>el archivo comprimido contiene más de {0} archivos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/safe.py" />
      <source>the product has no images in its measurement folder</source>
      <translation>el producto no tiene imágenes en su carpeta measurement</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/safe.py" />
      <source>it is not a Sentinel-1 GRD product</source>
      <translation>no es un producto Sentinel-1 GRD</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/safe.py" />
      <source>{0} is missing</source>
      <translation>{0} no existe</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/safe.py" />
      <source>{0} exceeds {1} MB</source>
      <translation>{0} supera {1} MB</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/safe.py" />
      <source>{0} declares a document type, which no product does</source>
      <translation>{0} declara un tipo de documento, cosa que no hace ningún producto</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/safe.py" />
      <source>it is truncated or damaged ({0})</source>
      <translation>está truncado o dañado ({0})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scale.py" />
      <source>Set the scale: db, power, amplitude, or stretched for an uncalibrated picture.</source>
      <translation>Fije la escala: db, power, amplitude, o stretched para una imagen sin calibrar.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scale.py" />
      <source>its median of {0} is not that of calibrated backscatter</source>
      <translation>su mediana de {0} no es la de una retrodispersión calibrada</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scale.py" />
      <source>it is an 8-bit picture, which cannot hold dB</source>
      <translation>es una imagen de 8 bits, que no puede contener dB</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scale.py" />
      <source>Set the scale to stretched.</source>
      <translation>Fije la escala en stretched.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scale.py" />
      <source>its median of {0} is not that of backscatter in dB</source>
      <translation>su mediana de {0} no es la de una retrodispersión en dB</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scale.py" />
      <source>most of its values are negative, which {0} cannot be</source>
      <translation>la mayoría de sus valores son negativos, algo imposible en la escala {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scale.py" />
      <source>with a median of {0}, it could hold power or amplitude</source>
      <translation>con una mediana de {0}, podría contener potencia (power) o amplitud (amplitude)</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scale.py" />
      <source>{0} does not say whether it holds power or amplitude. It was read as {1}, judging by its median ({2}), darkest ground and speckle. If that is wrong, so is the map: set the scale.</source>
      <translation>{0} no indica si contiene potencia o amplitud. Se leyó como {1}, a juzgar por su mediana ({2}), el terreno más oscuro y el moteado. Si no es así, el mapa es erróneo: fije la escala.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scenes.py" />
      <source>it is not backscatter</source>
      <translation>no es retrodispersión</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scenes.py" />
      <source>Give the product's VV or VH file.</source>
      <translation>Indique el archivo VV o VH del producto.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scenes.py" />
      <source>no raster in it has VV, VH, HH or HV in its name</source>
      <translation>ninguno de sus rásteres tiene VV, VH, HH o HV en el nombre</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scenes.py" />
      <source>Give the files themselves.</source>
      <translation>Indique los propios archivos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scenes.py" />
      <source>it has {a}, but {b} is needed</source>
      <translation>tiene {a}, pero se necesita {b}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scenes.py" />
      <source>Give scenes of the same polarisation.</source>
      <translation>Indique escenas de la misma polarización.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scenes.py" />
      <source>Put VV or VH in the file's name, or set the polarisation.</source>
      <translation>Ponga VV o VH en el nombre del archivo, o fije la polarización.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scenes.py" />
      <source>it does not say which polarisation it holds</source>
      <translation>no indica qué polarización contiene</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scenes.py" />
      <source>only one of it and {0} is calibrated</source>
      <translation>entre este y {0}, solo uno está calibrado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scenes.py" />
      <source>Export all the scenes in the same way.</source>
      <translation>Exporte todas las escenas del mismo modo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scenes.py" />
      <source>it cannot be lined up with {0}</source>
      <translation>no se puede alinear con {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scenes.py" />
      <source>Georeference both, or give plain pictures of the same size.</source>
      <translation>Georreferencie ambos, o indique imágenes simples del mismo tamaño.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scenes.py" />
      <source>it is {0} dB darker than {1}, as another polarisation is</source>
      <translation>es {0} dB más oscuro que {1}, como ocurre con otra polarización</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scenes.py" />
      <source>Put VV or VH in the name of each file.</source>
      <translation>Ponga VV o VH en el nombre de cada archivo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scenes.py" />
      <source>it does not overlap {0}</source>
      <translation>no se superpone con {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scenes.py" />
      <source>Give scenes of the same area.</source>
      <translation>Indique escenas de la misma área.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scenes.py" />
      <source>{0} is given both before and during the flood.</source>
      <translation>{0} se indicó tanto antes como durante la inundación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scenes.py" />
      <source>{0} is older than a scene given as before the flood. Are they swapped?</source>
      <translation>{0} es anterior a una escena indicada como previa a la inundación. ¿Están intercambiadas?</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scenes.py" />
      <source>{0} was taken at another time of day than a scene before the flood, so from another orbit. Slopes and smooth ground can then darken with no flood.</source>
      <translation>{0} se tomó a otra hora del día que una escena previa a la inundación, y por tanto desde otra órbita. Las laderas y el terreno liso pueden entonces oscurecerse sin inundación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scenes.py" />
      <source>the scenes span {0} x {1} cells</source>
      <translation>las escenas abarcan {0} x {1} celdas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sar/scenes.py" />
      <source>Map one region at a time.</source>
      <translation>Cartografíe una región cada vez.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/columns.py" />
      <source>no column is named {0}</source>
      <translation>ninguna columna se llama {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/columns.py" />
      <source>Set column to one of: {0}.</source>
      <translation>Fije column en una de estas: {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/columns.py" />
      <source>Name the column as "{a} ({0})", or set column.</source>
      <translation>Llame a la columna "{a} ({0})", o fije column.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/columns.py" />
      <source>none of its columns ({0}) holds {a}</source>
      <translation>ninguna de sus columnas ({0}) contiene {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/columns.py" />
      <source>several columns may hold {a}</source>
      <translation>varias columnas pueden contener {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/columns.py" />
      <source>{0} is not a unit of {a}</source>
      <translation>{0} no es una unidad de {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/columns.py" />
      <source>Use one such as {0}.</source>
      <translation>Use una como {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/columns.py" />
      <source>unit is set to {0}, but {a} states another</source>
      <translation>unit vale {0}, pero {a} indica otra unidad</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/columns.py" />
      <source>Leave unit out, or correct the header.</source>
      <translation>Omita unit o corrija el encabezado.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/columns.py" />
      <source>Set unit to one such as {0}, or state it in the header, as "{1}".</source>
      <translation>Fije unit en una unidad como {0}, o indíquela en el encabezado, como "{1}".</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/columns.py" />
      <source>{a} states no known unit of {b}</source>
      <translation>{a} no indica ninguna unidad conocida de {b}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/columns.py" />
      <source>{a} holds no values</source>
      <translation>{a} no contiene valores</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/columns.py" />
      <source>Check the file, or set column.</source>
      <translation>Revise el archivo o fije column.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/columns.py" />
      <source>the {a} {0} is negative</source>
      <translation>el valor de {a} {0} es negativo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/columns.py" />
      <source>the {a} {0} is impossibly large</source>
      <translation>el valor de {a} {0} es imposiblemente grande</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/columns.py" />
      <source>Correct it, or leave the cell blank if the value is missing.</source>
      <translation>Corríjalo, o deje la celda vacía si falta el valor.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/dates.py" />
      <source>Write it as 2022-08-18 14:30.</source>
      <translation>Use la forma 2022-08-18 14:30.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/dates.py" />
      <source>the time is blank</source>
      <translation>la hora está vacía</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/dates.py" />
      <source>{0} is not a date in the order {a}</source>
      <translation>{0} no es una fecha en el orden {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/dates.py" />
      <source>{0} is not a date in the order {a} of the rows above</source>
      <translation>{0} no es una fecha en el orden {a} de las filas anteriores</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/dates.py" />
      <source>Set date_order to {a}, or write dates as 2022-08-18.</source>
      <translation>Fije date_order en {a}, o escriba las fechas como 2022-08-18.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/dates.py" />
      <source>the date {0} is ambiguous: it may mean {a}</source>
      <translation>la fecha {0} es ambigua: puede significar {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hydrograph.py" />
      <source>{0} states no unit, and was read as {1}.</source>
      <translation>{0} no indica ninguna unidad, y se leyó como {1}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hydrograph.py" />
      <source>gauge heights count from the gauge's own zero, which is seldom the datum of a DEM.</source>
      <translation>las alturas de escala se miden desde el cero de la propia escala, que rara vez es el datum de un MDE.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hydrograph.py" />
      <source>daily means were placed at noon. The true peak was higher than any of them.</source>
      <translation>las medias diarias se situaron a mediodía. El pico real fue mayor que cualquiera de ellas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hydrograph.py" />
      <source>{0} row(s) have no value and were left out.</source>
      <translation>{0} fila(s) no tienen valor y se omitieron.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hydrograph.py" />
      <source>Gaps are bridged by straight lines; the longest step is {0}, from {1}.</source>
      <translation>Las lagunas se salvan con líneas rectas; el paso más largo es de {0}, desde {1}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hydrograph.py" />
      <source>{0} at {1} is far from all other values. If it means missing, leave the cell blank.</source>
      <translation>{0} en {1} está lejos de todos los demás valores. Si significa que falta el dato, deje la celda en blanco.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hyetograph.py" />
      <source>{0} is not a choice</source>
      <translation>{0} no es una opción válida</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hyetograph.py" />
      <source>Use start or end.</source>
      <translation>Use start o end.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hyetograph.py" />
      <source>a running total cannot be in the unit of a rate</source>
      <translation>un total acumulado no puede estar en una unidad de intensidad</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hyetograph.py" />
      <source>Check unit and cumulative.</source>
      <translation>Revise unit y cumulative.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hyetograph.py" />
      <source>rain is missing for {0} in all, first from {1}.</source>
      <translation>falta la lluvia durante {0} en total, por primera vez desde {1}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hyetograph.py" />
      <source>the rain reaches {0} mm/h at {1}, which is extreme. Check the value and the unit.</source>
      <translation>la lluvia alcanza {0} mm/h en {1}, un valor extremo. Revise el valor y la unidad.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hyetograph.py" />
      <source>{0} keeps rising, so it may be a running total</source>
      <translation>{0} no deja de subir, así que puede ser un total acumulado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hyetograph.py" />
      <source>Set cumulative to true if it is, or to false if each row is the rain of its own interval.</source>
      <translation>Fije cumulative en true si lo es, o en false si cada fila es la lluvia de su propio intervalo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hyetograph.py" />
      <source>the running total falls from {0} to {1}</source>
      <translation>el total acumulado baja de {0} a {1}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hyetograph.py" />
      <source>Correct it, or set cumulative to false.</source>
      <translation>Corríjalo o fije cumulative en false.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hyetograph.py" />
      <source>the running total starts again from zero {0} time(s), first at {1}.</source>
      <translation>el total acumulado vuelve a empezar de cero {0} vez/veces, la primera en {1}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hyetograph.py" />
      <source>{0} row(s) have no value; rain is spread evenly over them.</source>
      <translation>{0} fila(s) no tienen valor; la lluvia se reparte en ellas de manera uniforme.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hyetograph.py" />
      <source>one running total gives no rain</source>
      <translation>un solo total acumulado no da lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hyetograph.py" />
      <source>Give at least two rows.</source>
      <translation>Indique al menos dos filas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hyetograph.py" />
      <source>the running total begins at {0}, which fell earlier and is left out.</source>
      <translation>el total acumulado empieza en {0}, que cayó antes y se omite.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hyetograph.py" />
      <source>the interval is empty or overlaps the next</source>
      <translation>el intervalo está vacío o se solapa con el siguiente</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hyetograph.py" />
      <source>Correct its end.</source>
      <translation>Corrija su final.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hyetograph.py" />
      <source>one row does not say how long the rain lasts</source>
      <translation>una sola fila no indica cuánto dura la lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hyetograph.py" />
      <source>Add a row for the time it ends.</source>
      <translation>Añada una fila con la hora en que termina.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hyetograph.py" />
      <source>the steps are uneven, up to {0}; each value covers the whole of its step.</source>
      <translation>los pasos son desiguales, de hasta {0}; cada valor cubre todo su paso.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hyetograph.py" />
      <source>the last rate is held for {0}. End with a rate of 0 to stop it.</source>
      <translation>la última intensidad se mantiene durante {0}. Termine con una intensidad de 0 para detenerla.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hyetograph.py" />
      <source>the rain is monthly, which says nothing of a storm</source>
      <translation>la lluvia es mensual, lo que no dice nada de una tormenta</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hyetograph.py" />
      <source>Use daily or finer rainfall.</source>
      <translation>Use lluvia diaria o más detallada.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/hyetograph.py" />
      <source>each depth was read as the rain up to its time. If it fell after, set stamp to "start".</source>
      <translation>cada lámina se leyó como la lluvia caída hasta su hora. Si cayó después, fije stamp en "start".</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/samples.py" />
      <source>it has no column of numbers beside the times</source>
      <translation>no tiene ninguna columna numérica además de los tiempos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/samples.py" />
      <source>Give two columns, such as {0}.</source>
      <translation>Indique dos columnas, como {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/samples.py" />
      <source>Keep one value for each time. For a sudden change, put the second value a second later.</source>
      <translation>Deje un valor por instante. Para un cambio brusco, ponga el segundo valor un segundo después.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/samples.py" />
      <source>the time {0} is also on line {1}, with another value</source>
      <translation>el instante {0} está también en la línea {1}, con otro valor</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/samples.py" />
      <source>Correct the time or sort the rows, and keep one station in each column.</source>
      <translation>Corrija la hora u ordene las filas, y deje una estación por columna.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/samples.py" />
      <source>the time {0} is out of order, coming before that on line {1}</source>
      <translation>el instante {0} está desordenado, pues es anterior al de la línea {1}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/samples.py" />
      <source>{0} repeated row(s) were left out.</source>
      <translation>{0} fila(s) repetida(s) se omitieron.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/times.py" />
      <source>Set time_zone to "UTC", an offset such as "+05:00" or a place such as "Europe/London"</source>
      <translation>Fije time_zone en "UTC", un desfase como "+05:00" o un lugar como "Europe/London"</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/times.py" />
      <source>time zone</source>
      <translation>zona horaria</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/times.py" />
      <source>Use {0}.</source>
      <translation>Use {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/times.py" />
      <source>{0} is unknown, or names several zones</source>
      <translation>{0} es desconocida o designa varias zonas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/times.py" />
      <source>Set time_zone to "UTC", an offset such as "+05:00" or a place such as "Europe/London".</source>
      <translation>Fije time_zone en "UTC", un desfase como "+05:00" o un lugar como "Europe/London".</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/times.py" />
      <source>{0}, line {1}</source>
      <translation>{0}, línea {1}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/times.py" />
      <source>the time is missing</source>
      <translation>falta la hora</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/times.py" />
      <source>the time is centuries from the start</source>
      <translation>el instante está a siglos del inicio</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/times.py" />
      <source>Correct it.</source>
      <translation>Corríjalo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/times.py" />
      <source>dates were read as spreadsheet day numbers, from {0}.</source>
      <translation>las fechas se leyeron como números de día de hoja de cálculo, desde {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/times.py" />
      <source>State it in the header, as "time_s", "time_min" or "Time (h)", or format the cells as dates.</source>
      <translation>Indíquela en el encabezado, como "time_s", "time_min" o "Time (h)", o dé a las celdas formato de fecha.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/times.py" />
      <source>the unit of time in {a} is not stated</source>
      <translation>no se indica la unidad de tiempo en {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/times.py" />
      <source>{0} is not a time like the first</source>
      <translation>{0} no es un tiempo como el primero</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/times.py" />
      <source>Write it as hours:minutes.</source>
      <translation>Use la forma horas:minutos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/times.py" />
      <source>{0} gives no date, so {1} counts from the start of the run.</source>
      <translation>{0} no indica fecha, así que {1} se cuenta desde el inicio de la simulación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/times.py" />
      <source>the time zone {0} is unknown or ambiguous</source>
      <translation>la zona horaria {0} es desconocida o ambigua</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/times.py" />
      <source>the times state no time zone</source>
      <translation>las horas no indican zona horaria</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/times.py" />
      <source>Set time_zone to "UTC", an offset such as "+05:00" or a place such as "Europe/London", or state it in the header, as "time (UTC)".</source>
      <translation>Fije time_zone en "UTC", un desfase como "+05:00" o un lugar como "Europe/London", o indíquela en el encabezado, como "time (UTC)".</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/times.py" />
      <source>{0} does not exist in {1}, as the clocks went forward</source>
      <translation>{0} no existe en {1}, pues se adelantó la hora</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/series/times.py" />
      <source>If the logger keeps standard time, set time_zone to its offset, as "+01:00".</source>
      <translation>Si el registrador usa la hora estándar, fije time_zone en su desfase, como "+01:00".</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/sources.py" />
      <source>no file matches this pattern</source>
      <translation>ningún archivo coincide con este patrón</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/summaries.py" />
      <source>it holds another job's summary and report</source>
      <translation>contiene el resumen y el informe de otro trabajo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/summaries.py" />
      <source>Choose a folder of its own.</source>
      <translation>Elija una carpeta propia.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/__init__.py" />
      <source>it holds {0} tables</source>
      <translation>contiene {0} tablas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/__init__.py" />
      <source>Keep one table in each file.</source>
      <translation>Deje una tabla en cada archivo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/__init__.py" />
      <source>it is a web page or XML, not a table</source>
      <translation>es una página web o XML, no una tabla</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/__init__.py" />
      <source>Download or export the data as CSV.</source>
      <translation>Descargue o exporte los datos como CSV.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/delimited.py" />
      <source>the line is longer than the limit of {0} characters</source>
      <translation>la línea supera el límite de {0} caracteres</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/delimited.py" />
      <source>Put each record on a line of its own.</source>
      <translation>Ponga cada registro en su propia línea.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/delimited.py" />
      <source>it has {0} columns, and the limit is {1}</source>
      <translation>tiene {0} columnas y el límite es {1}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/delimited.py" />
      <source>Keep only the columns that you need.</source>
      <translation>Conserve solo las columnas que necesite.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/delimited.py" />
      <source>a quotation mark is not closed</source>
      <translation>hay unas comillas sin cerrar</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/delimited.py" />
      <source>Close it or remove it.</source>
      <translation>Ciérrelas o quítelas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/delimited.py" />
      <source>it has more than the limit of {0} rows</source>
      <translation>supera el límite de {0} filas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/delimited.py" />
      <source>Keep only the period that you need.</source>
      <translation>Conserve solo el periodo que necesite.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/layout.py" />
      <source>it holds no table</source>
      <translation>no contiene ninguna tabla</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/layout.py" />
      <source>Give a CSV file with a header and a row for each record.</source>
      <translation>Indique un archivo CSV con un encabezado y una fila por registro.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/layout.py" />
      <source>Name every column. If commas are decimal marks, separate the columns with semicolons.</source>
      <translation>Dé nombre a todas las columnas. Si la coma es el separador decimal, separe las columnas con punto y coma.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/layout.py" />
      <source>the row has {0} cells, but the table has {1} columns</source>
      <translation>la fila tiene {0} celdas, pero la tabla tiene {1} columnas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/layout.py" />
      <source>it has no rows of data</source>
      <translation>no tiene filas de datos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/layout.py" />
      <source>Add a row for each record below the header.</source>
      <translation>Añada una fila por registro bajo el encabezado.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/layout.py" />
      <source>the table ends before line {0} ({1}).</source>
      <translation>la tabla termina antes de la línea {0} ({1}).</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/table.py" />
      <source>several columns are named {0}</source>
      <translation>varias columnas se llaman {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/table.py" />
      <source>column {0}</source>
      <translation>la columna {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/table.py" />
      <source>{0} has another decimal mark than the rest of {a}</source>
      <translation>{0} tiene un separador decimal distinto del resto de {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/table.py" />
      <source>Use either decimal points or decimal commas throughout.</source>
      <translation>Use siempre punto decimal o siempre coma decimal.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/table.py" />
      <source>{0} in {a} is not a number</source>
      <translation>{0} en {a} no es un número</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/table.py" />
      <source>Remove thousands separators, or if it is a decimal mark, add a zero to one value: {0}0.</source>
      <translation>Quite los separadores de miles o, si es un separador decimal, añada un cero a un valor: {0}0.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/table.py" />
      <source>{0} is ambiguous: it may mean {a}</source>
      <translation>{0} es ambiguo: puede significar {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/usgs.py" />
      <source>Download it again from USGS Water Services as JSON or RDB, or save it as CSV.</source>
      <translation>Vuelva a descargarlo de USGS Water Services como JSON o RDB, o guárdelo como CSV.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/usgs.py" />
      <source>the JSON is damaged ({0})</source>
      <translation>el JSON está dañado ({0})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/usgs.py" />
      <source>it is JSON, but not a USGS time series</source>
      <translation>es JSON, pero no una serie temporal del USGS</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/usgs.py" />
      <source>it holds more than the limit of {0} series</source>
      <translation>supera el límite de {0} series</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/usgs.py" />
      <source>Download fewer sites.</source>
      <translation>Descargue menos estaciones.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/usgs.py" />
      <source>the USGS download holds no values</source>
      <translation>la descarga del USGS no contiene valores</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/tables/usgs.py" />
      <source>Check the site and period, and download it again.</source>
      <translation>Revise la estación y el periodo, y repita la descarga.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/terrain.py" />
      <source>it is a colour picture, not elevations</source>
      <translation>es una imagen en color, no elevaciones</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/terrain.py" />
      <source>Export the DEM's raw values.</source>
      <translation>Exporte los valores originales del MDE.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/terrain.py" />
      <source>it is a result of FloodCast ({0}), not ground levels</source>
      <translation>es un resultado de FloodCast ({0}), no cotas del terreno</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/terrain.py" />
      <source>Choose the DEM. A dialog may have picked the newest layer by itself.</source>
      <translation>Elija el MDE. Puede que un diálogo haya escogido por sí solo la capa más reciente.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/terrain.py" />
      <source>it holds heights that no ground has, such as {0} m</source>
      <translation>contiene cotas imposibles para un terreno, como {0} m</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/terrain.py" />
      <source>If they are not metres, set vertical_unit to one of: {0}.</source>
      <translation>Si no son metros, fije vertical_unit en una de estas: {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/terrain.py" />
      <source>{0} looks like a hillshade or a picture, not heights. Check that it is the DEM.</source>
      <translation>{0} parece un sombreado o una imagen, no cotas. Compruebe que es el MDE.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/terrain.py" />
      <source>{0} states another unit for its heights, but they were read in {1}, as vertical_unit is set. If the file is right, the map is wrong: leave vertical_unit out.</source>
      <translation>{0} indica otra unidad para sus alturas, pero se leyeron en {1}, porque se fijó vertical_unit. Si el archivo tiene razón, el mapa es erróneo: omita vertical_unit.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/terrain.py" />
      <source>{0} holds {1}, which it does not declare as nodata. It was read as nodata.</source>
      <translation>{0} contiene {1}, que no declara como valor sin datos. Se leyó como sin datos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/terrain.py" />
      <source>{0} holds zeros far below all other ground. If they mean no data, declare it so.</source>
      <translation>{0} contiene ceros muy por debajo del resto del terreno. Si significan sin datos, declárelo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/terrain.py" />
      <source>its coordinates are not in metres, and it does not say which unit its heights are in</source>
      <translation>sus coordenadas no están en metros y no indica en qué unidad están sus cotas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/terrain.py" />
      <source>Set vertical_unit to one of: {0}.</source>
      <translation>Fije vertical_unit en una de estas: {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/text.py" />
      <source>Save it as plain text in UTF-8.</source>
      <translation>Guárdelo como texto sin formato en UTF-8.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/text.py" />
      <source>it is a workbook or an archive, not text</source>
      <translation>es un libro de cálculo o un archivo comprimido, no texto</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/text.py" />
      <source>Unpack it, or save the sheet as CSV.</source>
      <translation>Descomprímalo o guarde la hoja como CSV.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/text.py" />
      <source>it is damaged {0} (byte {1})</source>
      <translation>es {0} dañado (byte {1})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/text.py" />
      <source>{0} is not valid UTF-8, so accented letters may be misread.</source>
      <translation>{0} no es UTF-8 válido, así que las letras acentuadas pueden leerse mal.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/text.py" />
      <source>it is not a text file</source>
      <translation>no es un archivo de texto</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/text.py" />
      <source>it is not a file</source>
      <translation>no es un archivo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/text.py" />
      <source>it is too large: {0} MB, and the limit is {1} MB</source>
      <translation>es demasiado grande: {0} MB, y el límite es {1} MB</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/text.py" />
      <source>Check that it is the right file, and keep only the part that you need.</source>
      <translation>Compruebe que es el archivo correcto y conserve solo la parte que necesite.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/text.py" />
      <source>Check its permissions, and close programs that lock it.</source>
      <translation>Revise sus permisos y cierre los programas que lo bloqueen.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/vectors.py" />
      <source>If it is truncated or damaged, export it again.</source>
      <translation>Si está truncado o dañado, vuelva a exportarlo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/vectors.py" />
      <source>it holds {a}, not {b}</source>
      <translation>contiene {a}, no {b}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/vectors.py" />
      <source>Choose another layer.</source>
      <translation>Elija otra capa.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/vectors.py" />
      <source>it cannot be read as GeoJSON ({0})</source>
      <translation>no se puede leer como GeoJSON ({0})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/vectors.py" />
      <source>this format needs GDAL's Python bindings, which are not installed</source>
      <translation>este formato necesita los enlaces de GDAL para Python, que no están instalados</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/vectors.py" />
      <source>Save the layer as GeoJSON, run FloodCast from QGIS, or install python3-gdal.</source>
      <translation>Guarde la capa como GeoJSON, ejecute FloodCast desde QGIS o instale python3-gdal.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/vectors.py" />
      <source>it cannot be read as a vector layer ({0})</source>
      <translation>no se puede leer como capa vectorial ({0})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/vectors.py" />
      <source>one layer must be chosen, and its layers are: {0}</source>
      <translation>hay que elegir una capa, y sus capas son: {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/io/verified.py" />
      <source>it reads back with other values</source>
      <translation>al releerlo da otros valores</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/__init__.py" />
      <source>Close other programs, or use a smaller area or larger cells.</source>
      <translation>Cierre otros programas, o use un área menor o celdas mayores.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/__init__.py" />
      <source>the machine ran out of memory</source>
      <translation>el equipo se quedó sin memoria</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/__init__.py" />
      <source>The results</source>
      <translation>Los resultados</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/outputs.py" />
      <source>as given</source>
      <translation>sin calibrar</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/outputs.py" />
      <source>Marks outside the domain were left out: {0}.</source>
      <translation>Se omitieron las marcas situadas fuera del dominio: {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/outputs.py" />
      <source>Runs of the solver</source>
      <translation>Ejecuciones del simulador</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/outputs.py" />
      <source>Adjoint gradients</source>
      <translation>Gradientes adjuntos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/outputs.py" />
      <source>calibration unfinished</source>
      <translation>calibración sin terminar</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/scoring.py" />
      <source>Check that they are levels on the DEM's datum, in metres, and not depths.</source>
      <translation>Compruebe que son niveles en el datum del MDE, en metros, y no calados.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/scoring.py" />
      <source>it shows no flood inside the domain</source>
      <translation>no muestra inundación dentro del dominio</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/scoring.py" />
      <source>Use an observation of this flood and area.</source>
      <translation>Use una observación de esta inundación y esta área.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/scoring.py" />
      <source>every mark lies below the ground</source>
      <translation>todas las marcas quedan bajo el terreno</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/scoring.py" />
      <source>all its observed levels lie below the ground of its cell</source>
      <translation>todos sus niveles observados quedan bajo el terreno de su celda</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/scoring.py" />
      <source>gauge ({0})</source>
      <translation>estación ({0})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/scoring.py" />
      <source>If not, set gauge_zero.</source>
      <translation>Si no, fije gauge_zero.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/scoring.py" />
      <source>Add extent, depth, marks or a SAR pair to [validation], or observed_level to a [[gauge]].</source>
      <translation>Añada extent, depth, marks o un par SAR a [validation], u observed_level a un [[gauge]].</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/scoring.py" />
      <source>there is nothing to calibrate to</source>
      <translation>no hay nada con que calibrar</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/settings.py" />
      <source>Hold fewer values, or also fit the losses or the inflow.</source>
      <translation>Deje fijos menos valores, o ajuste también las pérdidas o el aporte.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/settings.py" />
      <source>nothing is left to fit</source>
      <translation>no queda nada que ajustar</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/settings.py" />
      <source>Mean n of the raster</source>
      <translation>n media del ráster</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/settings.py" />
      <source>Default n</source>
      <translation>n por defecto</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/settings.py" />
      <source>Infiltration factor</source>
      <translation>Factor de infiltración</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/settings.py" />
      <source>a curve number acts only on rain, and there is none</source>
      <translation>un número de curva solo actúa sobre la lluvia, y no la hay</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/settings.py" />
      <source>Use a rate instead.</source>
      <translation>Use una tasa en su lugar.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/settings.py" />
      <source>the scenario has no inflow</source>
      <translation>el escenario no tiene aportes</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/settings.py" />
      <source>Add one, or leave this option off.</source>
      <translation>Añada uno o desactive esta opción.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/settings.py" />
      <source>Inflow factor</source>
      <translation>Factor de aporte</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/settings.py" />
      <source>nothing is named {0}</source>
      <translation>nada se llama {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/settings.py" />
      <source>The names here are: {0}.</source>
      <translation>Los nombres posibles son: {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/settings.py" />
      <source>{0} was left at {1}, which is outside its bounds. To fit it, change it or least_manning or most_manning.</source>
      <translation>{0} se dejó en {1}, fuera de sus límites. Para ajustarlo, cambie ese valor, least_manning o most_manning.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/settings.py" />
      <source>{0} was left at {1}, which is outside its bounds.</source>
      <translation>{0} se dejó en {1}, fuera de sus límites.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/work.py" />
      <source>it is not below most_manning</source>
      <translation>no es menor que most_manning</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/work.py" />
      <source>Widen the bounds.</source>
      <translation>Amplíe los límites.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/work.py" />
      <source>Writing the results</source>
      <translation>Escribiendo los resultados</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/work.py" />
      <source>{0} is not constrained: {a}.</source>
      <translation>{0} no queda acotado: {a}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/work.py" />
      <source>GeoPINS would train anew for each trial, so the inertial scheme was fitted and scored in its place.</source>
      <translation>GeoPINS se entrenaría de nuevo en cada prueba, así que en su lugar se ajustó y evaluó el esquema inercial.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/work.py" />
      <source>the adjoint does not serve {a}</source>
      <translation>el adjunto no admite {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/work.py" />
      <source>Use auto.</source>
      <translation>Use auto.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/work.py" />
      <source>was cancelled</source>
      <translation>se canceló</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/work.py" />
      <source>used up its {0}</source>
      <translation>agotó su tiempo de {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/work.py" />
      <source>met a run that broke down ({0})</source>
      <translation>topó con una simulación fallida ({0})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/work.py" />
      <source>did not settle</source>
      <translation>no convergió</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/work.py" />
      <source>No values fit better than those given.</source>
      <translation>Ningún valor ajusta mejor que los indicados.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/work.py" />
      <source>Nothing better than the given values was found yet</source>
      <translation>Aún no se halló nada mejor que los valores indicados</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/work.py" />
      <source>These are the best values so far</source>
      <translation>Estos son los mejores valores hasta ahora</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/calibrate/work.py" />
      <source>The search {a} after {0} runs. {b}. Calibrate the new scenario to go on.</source>
      <translation>La búsqueda {a} tras {0} simulaciones. {b}. Calibre el nuevo escenario para continuar.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/check/work.py" />
      <source>the solver's maps would replace the forecast</source>
      <translation>los mapas del simulador reemplazarían el pronóstico</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/check/work.py" />
      <source>Choose another output folder.</source>
      <translation>Elija otra carpeta de salida.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/check/work.py" />
      <source>The forecast matches the solver poorly (CSI {0}). Use the solver's maps.</source>
      <translation>El pronóstico coincide poco con el simulador (CSI {0}). Use los mapas del simulador.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/check/work.py" />
      <source>The forecast had {0} m3 of rain and the solver {1}, so the inputs have changed and these scores do not judge the model. Forecast again.</source>
      <translation>El pronóstico tuvo {0} m3 de lluvia y el simulador {1}, así que las entradas han cambiado y estas métricas no juzgan el modelo. Repita el pronóstico.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/check/work.py" />
      <source>it holds no forecast of a surrogate</source>
      <translation>no contiene el pronóstico de un modelo sustituto</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/check/work.py" />
      <source>Give a folder that the predict command wrote.</source>
      <translation>Indique una carpeta generada al pronosticar con un modelo sustituto (predict).</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/compare/work.py" />
      <source>Change in extent: 0 dry in both, 1 flooded in both, 2 no longer flooded, 3 newly flooded</source>
      <translation>Cambio de extensión: 0 seco en ambos, 1 inundado en ambos, 2 ya no inundado, 3 nueva zona inundada</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/compare/work.py" />
      <source>Reading the maps</source>
      <translation>Leyendo los mapas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/compare/work.py" />
      <source>it shares no cell with the other map</source>
      <translation>no comparte ninguna celda con el otro mapa</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/compare/work.py" />
      <source>Compare runs of the same area.</source>
      <translation>Compare simulaciones de la misma área.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/compare/work.py" />
      <source>The maps cover different areas. Only the part that both cover was compared.</source>
      <translation>Los mapas cubren áreas distintas. Solo se comparó la parte común.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/compare/work.py" />
      <source>Change in water depth from the baseline</source>
      <translation>Cambio de calado respecto a la base</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/compare/work.py" />
      <source>it has no CRS, and the other map has one</source>
      <translation>no tiene SRC, y el otro mapa sí</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/compare/work.py" />
      <source>Give its DEM a CRS, and run it again.</source>
      <translation>Asigne un SRC a su MDE y repita la simulación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/compare/work.py" />
      <source>The maps are on different grids, and were compared on cells of {0} m. Part of the difference comes from the grids themselves.</source>
      <translation>Los mapas tienen cuadrículas distintas y se compararon con celdas de {0} m. Parte de la diferencia se debe a las propias cuadrículas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/compare/work.py" />
      <source>it holds classes, not depths</source>
      <translation>contiene clases, no calados</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/compare/work.py" />
      <source>Give a depth map, or score the two outlines instead.</source>
      <translation>Indique un mapa de calado, o evalúe los dos contornos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/work.py" />
      <source>Quality of the depth: 0 dry, 1 good, 2 fair, 3 poor, 4 unresolved</source>
      <translation>Calidad del calado: 0 seco, 1 buena, 2 regular, 3 mala, 4 sin resolver</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/work.py" />
      <source>Reading the DEM and the outline</source>
      <translation>Leyendo el MDE y el contorno</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/work.py" />
      <source>it observes no cell where {0} has a height</source>
      <translation>no observa ninguna celda en la que {0} tenga cota</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/work.py" />
      <source>Use an outline and a DEM of the same area.</source>
      <translation>Use un contorno y un MDE de la misma área.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/work.py" />
      <source>{0} has no dry cell on the DEM, and so no shoreline. If it stores dry land as nodata, set nodata_is_dry; if as another class, reclassify that to 0.</source>
      <translation>{0} no tiene celdas secas sobre el MDE y, por tanto, no tiene orilla. Si guarda el terreno seco como sin datos, active nodata_is_dry; si lo guarda como otra clase, reclasifíquela a 0.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/work.py" />
      <source>{0} observes only {1} of the DEM. The rest is unknown, not dry.</source>
      <translation>{0} solo observa el {1} del MDE. El resto es desconocido, no seco.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/work.py" />
      <source>{0} shows no permanent water on the DEM.</source>
      <translation>{0} no muestra agua permanente sobre el MDE.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/work.py" />
      <source>{0} flooded cells lie where the DEM has no value, and have no depth.</source>
      <translation>{0} celdas inundadas están donde el MDE no tiene valor, y no tienen calado.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/work.py" />
      <source>Writing the maps</source>
      <translation>Escribiendo los mapas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/depth/work.py" />
      <source>Water depth</source>
      <translation>Calado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/ground.py" />
      <source>it has no cell size, so it gives no slopes</source>
      <translation>no tiene tamaño de celda, así que no da pendientes</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/ground.py" />
      <source>Georeference it first.</source>
      <translation>Georreferéncielo primero.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/ground.py" />
      <source>{0} shows next to no permanent water in the area of the scenes.</source>
      <translation>{0} casi no muestra agua permanente en el área de las escenas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/ground.py" />
      <source>{0} has no value on {1} of the map, so it rules out nothing there.</source>
      <translation>{0} no tiene valor en el {1} del mapa, así que allí no descarta nada.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/ground.py" />
      <source>it does not overlap the SAR scenes</source>
      <translation>no se superpone con las escenas SAR</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/ground.py" />
      <source>Use one of the same area, and check its CRS.</source>
      <translation>Use uno de la misma área y revise su SRC.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/ground.py" />
      <source>it cannot be lined up with the SAR scenes</source>
      <translation>no se puede alinear con las escenas SAR</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/ground.py" />
      <source>Georeference both, or match their sizes.</source>
      <translation>Georreferencie ambos o iguale sus tamaños.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/pair.py" />
      <source>Mapping the flood</source>
      <translation>Cartografiando la inundación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/pair.py" />
      <source>Finding the threshold</source>
      <translation>Buscando el umbral</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/pair.py" />
      <source>it and {0} have next to no observed cells in common</source>
      <translation>casi no tiene celdas observadas en común con {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/pair.py" />
      <source>Give scenes of the same area, from the same orbit.</source>
      <translation>Indique escenas de la misma área y de la misma órbita.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/work.py" />
      <source>Reading the scenes</source>
      <translation>Leyendo las escenas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/work.py" />
      <source>Drawing the histogram</source>
      <translation>Dibujando el histograma</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/work.py" />
      <source>grey levels</source>
      <translation>niveles de gris</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/work.py" />
      <source>it or the SAR scenes have no position</source>
      <translation>falta su georreferencia o la de las escenas SAR</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/work.py" />
      <source>Georeference them, or leave the area empty.</source>
      <translation>Georreferéncielos o deje el área vacía.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/work.py" />
      <source>Use scenes of this area, and check its CRS.</source>
      <translation>Use escenas de esta área y revise su SRC.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/work.py" />
      <source>Joining the dates</source>
      <translation>Uniendo las fechas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/work.py" />
      <source>Only {0} of the map was seen on both dates. The rest is 'not observed', not dry.</source>
      <translation>Solo el {0} del mapa se vio en ambas fechas. El resto es «no observado», no seco.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/work.py" />
      <source>The scenes cover at most {0} of the area of {1}.</source>
      <translation>Las escenas cubren como máximo el {0} del área de {1}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/work.py" />
      <source>The paper's rule flags the strongest change of any kind, even where there is no flood. Here {0} cells are flagged, and {1} of them became brighter.</source>
      <translation>La regla paper señala el cambio más fuerte de cualquier tipo, aunque no haya inundación. Aquí se señalan {0} celdas, y {1} de ellas se volvieron más brillantes.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/work.py" />
      <source>The scenes are not calibrated, so water cannot be told from other ground that darkened. Check the map against them, or use calibrated scenes.</source>
      <translation>Las escenas no están calibradas, así que el agua no se distingue de otro terreno que se oscureció. Coteje el mapa con ellas o use escenas calibradas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/work.py" />
      <source>The files do not say their polarisation, so water was taken to be darker than {0} dB, judging by the brightness of the land. Set the polarisation to be sure.</source>
      <translation>Los archivos no indican su polarización, así que se tomó como agua lo más oscuro que {0} dB, a juzgar por el brillo del terreno. Fije la polarización para asegurarse.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/work.py" />
      <source>{0} of the map is as dark as water on both dates, and is shown as permanent water. Sand and radar shadow look the same: give a permanent-water layer to be sure.</source>
      <translation>{0} del mapa es tan oscuro como el agua en ambas fechas y se muestra como agua permanente. La arena y la sombra del radar se ven igual: indique una capa de agua permanente para asegurarse.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/work.py" />
      <source>{0} shows only {1} of the map, so its flooded area may be too low.</source>
      <translation>{0} solo muestra el {1} del mapa, así que su área inundada puede quedarse corta.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/work.py" />
      <source>Much of the flood in {0} is pure black. If that is a border, declare 0 as its nodata.</source>
      <translation>Gran parte de la inundación de {0} es negro puro. Si es un margen, declare 0 como su valor sin datos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/work.py" />
      <source>Some of the flood in {0} is too dark to be water. If that is a border, declare its nodata.</source>
      <translation>Parte de la inundación de {0} es demasiado oscura para ser agua. Si es un margen, declare su valor sin datos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/detect/work.py" />
      <source>Dry ground in {0} differs from before by {1} dB throughout. Check that the scenes have the same scale, polarisation and orbit.</source>
      <translation>El terreno seco de {0} difiere del anterior en {1} dB en toda la escena. Compruebe que las escenas tienen la misma escala, polarización y órbita.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/work.py" />
      <source>the rainfall is written as NetCDF</source>
      <translation>la lluvia se escribe como NetCDF</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/work.py" />
      <source>End its name with .nc.</source>
      <translation>Termine su nombre en .nc.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/work.py" />
      <source>Looking in the cache</source>
      <translation>Buscando en la caché</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/work.py" />
      <source>it is not after the start</source>
      <translation>no es posterior al inicio</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/work.py" />
      <source>Give a later end.</source>
      <translation>Indique un fin posterior.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/work.py" />
      <source>IMERG runs from 1998 to a few hours ago</source>
      <translation>IMERG abarca desde 1998 hasta hace unas horas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/work.py" />
      <source>Give a period within that.</source>
      <translation>Indique un periodo dentro de ese intervalo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/work.py" />
      <source>it is longer than {0} days</source>
      <translation>dura más de {0} días</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/work.py" />
      <source>Download the days of the event.</source>
      <translation>Descargue los días del evento.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/work.py" />
      <source>exactly one is needed</source>
      <translation>se necesita exactamente uno</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/work.py" />
      <source>Give either a DEM (like) or bounds.</source>
      <translation>Indique un MDE (like) o unos límites (bounds).</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/work.py" />
      <source>it has no CRS</source>
      <translation>no tiene SRC</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/work.py" />
      <source>Assign one, or give bounds instead.</source>
      <translation>Asígnele uno, o indique los límites (bounds).</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/work.py" />
      <source>{0} is not an area</source>
      <translation>{0} no es un área</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/work.py" />
      <source>Give west,south,east,north, as 66,24,71,30.</source>
      <translation>Indique oeste,sur,este,norte, como 66,24,71,30.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/work.py" />
      <source>{0} granules need about {1} GB, more than is free</source>
      <translation>{0} gránulos necesitan unos {1} GB, más del espacio libre</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/work.py" />
      <source>Free some room, or choose another cache folder.</source>
      <translation>Libere espacio o elija otra carpeta de caché.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/work.py" />
      <source>Downloading granule {0} of {1}</source>
      <translation>Descargando el gránulo {0} de {1}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/work.py" />
      <source>the granules do not cover the area</source>
      <translation>los gránulos no cubren el área</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/work.py" />
      <source>Check the area and the archive address.</source>
      <translation>Revise el área y la dirección del repositorio.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/work.py" />
      <source>Cutting out the area</source>
      <translation>Recortando el área</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/download/work.py" />
      <source>NASA GPM {0} V07, half-hourly</source>
      <translation>NASA GPM {0} V07, semihorario</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/coarsening.py" />
      <source>Use mean or learned.</source>
      <translation>Use mean o learned.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/coarsening.py" />
      <source>downsampling by any method but mean</source>
      <translation>reducción de resolución con un método distinto de mean</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/coarsening.py" />
      <source>{0} is not a factor that can be used</source>
      <translation>{0} no es un factor utilizable</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/coarsening.py" />
      <source>Use 2, 4, 8 or 16.</source>
      <translation>Use 2, 4, 8 o 16.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/coarsening.py" />
      <source>a DEM of {0} x {1} cells is too small for a factor of {2}</source>
      <translation>un MDE de {0} x {1} celdas es demasiado pequeño para un factor de {2}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/coarsening.py" />
      <source>Use a DEM of at least {0} cells each way</source>
      <translation>Use un MDE de al menos {0} celdas por lado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/coarsening.py" />
      <source>{a}, or a factor of {0}.</source>
      <translation>{a}, o un factor de {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/models.py" />
      <source>Give a file that scripts/train_downsampler.py wrote, or reinstall FloodCast for the bundled one.</source>
      <translation>Indique un archivo escrito por scripts/train_downsampler.py, o reinstale FloodCast para recuperar el incluido.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/models.py" />
      <source>Check its DEM with the downsample command's comparison, or use the method fit or mean.</source>
      <translation>Revise su MDE con la comparación de la orden downsample, o use el método fit o mean.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/models.py" />
      <source>The bundled downsampler</source>
      <translation>El modelo de reducción incluido</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/models.py" />
      <source>its weights do not fit any of this version's networks</source>
      <translation>sus pesos no corresponden a ninguna red de esta versión</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/models.py" />
      <source>some of its weights are not numbers</source>
      <translation>algunos de sus pesos no son números</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/scenario_floods.py" />
      <source>The scenario, with its rain and inflows scaled and its levels shifted. Greatest depths are compared.</source>
      <translation>El escenario, con su lluvia y sus aportes escalados y sus niveles desplazados. Se comparan los calados máximos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/scenario_floods.py" />
      <source>a run projects it first, so a coarse DEM would not be in the scenario's coordinates</source>
      <translation>una simulación lo reproyecta antes, así que un MDE grueso no estaría en las coordenadas del escenario</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/scenario_floods.py" />
      <source>Project the DEM, and give the scenario in that CRS.</source>
      <translation>Reproyecte el MDE y defina el escenario en ese SRC.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/scenario_floods.py" />
      <source>a saved state fits one grid only</source>
      <translation>un estado guardado solo sirve para una cuadrícula</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/scenario_floods.py" />
      <source>Give a depth raster in its place.</source>
      <translation>Indique en su lugar un ráster de calado.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/scenario_floods.py" />
      <source>nothing in it brings water</source>
      <translation>nada en él aporta agua</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/scenario_floods.py" />
      <source>Add rain, an inflow, a level or initial water.</source>
      <translation>Añada lluvia, un aporte, un nivel o agua inicial.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/scenario_floods.py" />
      <source>rain and inflows × {0}</source>
      <translation>lluvia y aportes × {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/scenario_floods.py" />
      <source>levels {0} m</source>
      <translation>niveles {0} m</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/scenario_floods.py" />
      <source>The scenario as given</source>
      <translation>El escenario sin cambios</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/study.py" />
      <source>paper needs more memory than there is for this DEM</source>
      <translation>paper necesita más memoria de la disponible para este MDE</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/study.py" />
      <source>Use compact, or a part of it.</source>
      <translation>Use compact, o una parte del MDE.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/study.py" />
      <source>Runs on the fine grid do not fit in the time budget or the memory, so the scores are against the learned DEM at a factor of {0}, and are less certain.</source>
      <translation>Las simulaciones en la cuadrícula fina no caben en el tiempo máximo o en la memoria, así que las métricas se refieren al MDE aprendido con un factor de {0} y son menos seguras.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/study.py" />
      <source>The learned DEM scores worse than the block mean here. Use the method fit, or mean.</source>
      <translation>Aquí el MDE aprendido da peor resultado que la media por bloques. Use el método fit o mean.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/study.py" />
      <source>The fitted DEM scored worse than the block mean on unseen floods, so the block mean was written. A longer time budget may help.</source>
      <translation>El MDE ajustado dio peor resultado que la media por bloques en inundaciones no vistas, así que se escribió la media por bloques. Un tiempo máximo mayor puede ayudar.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/work.py" />
      <source>only fit and the comparison run floods</source>
      <translation>solo fit y la comparación simulan inundaciones</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/work.py" />
      <source>Use the method fit, or set compare.</source>
      <translation>Use el método fit o active compare.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/work.py" />
      <source>Reading the DEM</source>
      <translation>Leyendo el MDE</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/work.py" />
      <source>Writing the coarse DEM</source>
      <translation>Escribiendo el MDE grueso</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/work.py" />
      <source>Ground, coarsened {0} times ({1})</source>
      <translation>Terreno, con resolución {0} veces menor ({1})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/work.py" />
      <source>Added to the block mean</source>
      <translation>Sumado a la media por bloques</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/work.py" />
      <source>Cancelled. The best DEM so far is in {0}, with its scores in {1}.</source>
      <translation>Cancelado. El mejor MDE hasta ahora está en {0}, con sus métricas en {1}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/work.py" />
      <source>A run will resample this coarse DEM into {0}, which wears down the banks that it keeps. Project the fine DEM first, or set terrain.downsampling in the scenario.</source>
      <translation>Una simulación remuestreará este MDE grueso a {0}, lo que desgasta los terraplenes que conserva. Proyecte antes el MDE fino, o fije terrain.downsampling en el escenario.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/work.py" />
      <source>it has no value</source>
      <translation>no tiene ningún valor</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/work.py" />
      <source>Check its nodata value.</source>
      <translation>Revise su valor sin datos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/work.py" />
      <source>The floods were run with the inertial scheme, and not with {0}.</source>
      <translation>Las inundaciones se simularon con el esquema inercial, y no con {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/work.py" />
      <source>the size of its cells in metres is not known, so no flood can be run on it</source>
      <translation>se desconoce el tamaño de sus celdas en metros, así que no se puede simular ninguna inundación en él</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/downsample/work.py" />
      <source>Give it a position and a CRS, or use the method learned, uncompared.</source>
      <translation>Asígnele una posición y un SRC, o use el método learned sin comparar.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/findings.py" />
      <source>it has {0} values</source>
      <translation>tiene {0} valores</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/findings.py" />
      <source>Give from 1 to {a}.</source>
      <translation>Indique de 1 a {a}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/forecasts.py" />
      <source>Listing the forecasts</source>
      <translation>Enumerando los pronósticos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/forecasts.py" />
      <source>{0}, member {1}</source>
      <translation>{0}, miembro {1}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/forecasts.py" />
      <source>No duration was given, so the members run for the {0} of {1}. Any later rain in the other forecasts is left out.</source>
      <translation>No se indicó duración, así que los miembros duran {0}, como {1}. Se omite la lluvia posterior de los demás pronósticos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/outputs.py" />
      <source>{0} of {1} members</source>
      <translation>{0} de {1} miembros</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/outputs.py" />
      <source>{0} members</source>
      <translation>{0} miembros</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/outputs.py" />
      <source>Probability of water deeper than {0} m</source>
      <translation>Probabilidad de un calado mayor de {0} m</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/outputs.py" />
      <source>Percentile {0} of the maximum water depth</source>
      <translation>Percentil {0} del calado máximo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/outputs.py" />
      <source>Time until flooded in {0} % of the members</source>
      <translation>Tiempo hasta inundarse en el {0} % de los miembros</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/outputs.py" />
      <source>Run the ensemble again in an empty folder.</source>
      <translation>Vuelva a ejecutar el conjunto en una carpeta vacía.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/outputs.py" />
      <source>The ensemble</source>
      <translation>El conjunto</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/outputs.py" />
      <source>{0} of the {1} members are outside what the model was trained on.</source>
      <translation>{0} de los {1} miembros quedan fuera de aquello con que se entrenó el modelo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/outputs.py" />
      <source>{0} members outside its training</source>
      <translation>{0} miembros fuera de su entrenamiento</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/outputs.py" />
      <source>poor scores</source>
      <translation>métricas deficientes</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/plan.py" />
      <source>Member {0} ({1})</source>
      <translation>Miembro {0} ({1})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/plan.py" />
      <source>Member {0}</source>
      <translation>Miembro {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/plan.py" />
      <source>GeoPINS trains anew for every flood, which is too slow for an ensemble</source>
      <translation>GeoPINS se entrena de nuevo en cada inundación, lo que es demasiado lento para un conjunto</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/plan.py" />
      <source>Use inertial or full, or a surrogate.</source>
      <translation>Use inertial o full, o un modelo sustituto.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/plan.py" />
      <source>a {0} model knows only the roughness that it was trained with</source>
      <translation>un modelo {0} solo conoce la rugosidad con que se entrenó</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/plan.py" />
      <source>Leave it out, or run the solver.</source>
      <translation>Omítalo o ejecute el simulador.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/plan.py" />
      <source>Nothing is varied, so members repeat one another, and the maps look too certain.</source>
      <translation>No se varía nada, así que los miembros se repiten y los mapas aparentan demasiada certeza.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/plan.py" />
      <source>{0} is in percent, so {1} varies next to nothing, and the maps may look too certain.</source>
      <translation>{0} está en porcentaje, así que {1} casi no varía nada y los mapas pueden aparentar demasiada certeza.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/plan.py" />
      <source>For {0} %, write {1}.</source>
      <translation>Para un {0} %, escriba {1}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/plan.py" />
      <source>the observed series</source>
      <translation>las series observadas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/plan.py" />
      <source>An ensemble does not use {0}. Run the scenario by itself for that.</source>
      <translation>Un conjunto no usa {0}. Para ello, simule el escenario por separado.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/plan.py" />
      <source>there are {0} of them</source>
      <translation>hay {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/plan.py" />
      <source>Give at most {0}.</source>
      <translation>Indique como máximo {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/plan.py" />
      <source>{0} members cannot give each of the {1} forecasts the same weight</source>
      <translation>{0} miembros no pueden dar el mismo peso a cada uno de los {1} pronósticos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/plan.py" />
      <source>Leave it out, or use a multiple of {0}. A folder is one forecast; FOLDER/* is one a file.</source>
      <translation>Omítalo o use un múltiplo de {0}. Una carpeta es un pronóstico; CARPETA/* es uno por archivo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/plan.py" />
      <source>the scenario has no {a}</source>
      <translation>el escenario no tiene {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/plan.py" />
      <source>Leave it out.</source>
      <translation>Omítalo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/plan.py" />
      <source>rain from maps or gauges to move</source>
      <translation>lluvia de mapas o pluviómetros que desplazar</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/plan.py" />
      <source>To be moved, rain must reach {0} times position_spread beyond the DEM.</source>
      <translation>Para desplazarla, la lluvia debe extenderse {0} veces position_spread más allá del MDE.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/plan.py" />
      <source>Give the scenario a start, or use forecasts that all have dates.</source>
      <translation>Dé un inicio al escenario, o use pronósticos que tengan todos fechas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/plan.py" />
      <source>it has dates, and the first forecast has none</source>
      <translation>tiene fechas, y el primer pronóstico no</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/roll.py" />
      <source>{a} failed: {b}</source>
      <translation>{a} falló: {b}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/roll.py" />
      <source>The probabilities rest on {0} of {1} members. members.csv names every failure.</source>
      <translation>Las probabilidades se basan en {0} de {1} miembros. members.csv detalla cada fallo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/roll.py" />
      <source>The probabilities rest on {0} of {1} members.</source>
      <translation>Las probabilidades se basan en {0} de {1} miembros.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/roll.py" />
      <source>{0} earlier members here had other inputs or were damaged, and were run anew.</source>
      <translation>{0} miembros anteriores tenían otras entradas o estaban dañados, y se simularon de nuevo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/roll.py" />
      <source>{0} members here came from an earlier solver, whose river levels were too high. They were run anew, so that the ensemble does not mix two solvers.</source>
      <translation>{0} miembros de esta carpeta procedían de un simulador anterior, cuyos niveles en los ríos eran demasiado altos. Se simularon de nuevo, para que el conjunto no mezcle dos simuladores.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/roll.py" />
      <source>The scenario was fitted to the observed extent, so the scores flatter it.</source>
      <translation>El escenario se ajustó a la extensión observada, así que las métricas lo favorecen.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/roll.py" />
      <source>{a} and {0} more: {1}</source>
      <translation>{a} y {0} más: {1}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/work.py" />
      <source>Every member failed. {a}: {b}</source>
      <translation>Fallaron todos los miembros. {a}: {b}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/work.py" />
      <source>the members need {0} GB, and {1} GB is free</source>
      <translation>los miembros necesitan {0} GB y hay {1} GB libres</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/ensemble/work.py" />
      <source>Use fewer members, larger cells or another disk.</source>
      <translation>Use menos miembros, celdas mayores u otro disco.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/reading.py" />
      <source>Use layers of the same area, and check the CRS of each.</source>
      <translation>Use capas de la misma área y revise el SRC de cada una.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/reading.py" />
      <source>exactly one flood map is needed</source>
      <translation>se necesita exactamente un mapa de inundación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/reading.py" />
      <source>Give either a depth or a probability.</source>
      <translation>Indique un calado o una probabilidad.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/reading.py" />
      <source>it is a plain picture, with no position</source>
      <translation>es una imagen simple, sin georreferenciar</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/reading.py" />
      <source>it is not a depth: {0}</source>
      <translation>no es un calado: {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/reading.py" />
      <source>Give a depth, or use probability.</source>
      <translation>Indique un calado o use probability.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/reading.py" />
      <source>{0} holds only whole numbers. If it is an outline, its depth classes are false.</source>
      <translation>{0} solo contiene enteros. Si es un contorno, sus clases de calado son falsas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/reading.py" />
      <source>Give chances from 0 to 1 and declare the nodata value, or use depth.</source>
      <translation>Indique probabilidades de 0 a 1 y declare el valor sin datos, o use depth.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/reading.py" />
      <source>it is not a probability{0}</source>
      <translation>no es una probabilidad{0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/reading.py" />
      <source>it is not a probability: {0}</source>
      <translation>no es una probabilidad: {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/reading.py" />
      <source>{0} came with a caution, which holds here too: {1}.</source>
      <translation>{0} llevaba una advertencia, que también vale aquí: {1}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/reading.py" />
      <source>they are too many or too large</source>
      <translation>son demasiados o demasiado grandes</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/reading.py" />
      <source>Give up to six. Chances are below 1.</source>
      <translation>Indique hasta seis. Las probabilidades son menores que 1.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/reading.py" />
      <source>it holds no {a}</source>
      <translation>no contiene {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/reading.py" />
      <source>{0} shapes in {1} are not {a}, and were left out.</source>
      <translation>{0} geometrías de {1} no son {a} y se omitieron.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/reading.py" />
      <source>The flood map has no CRS, so {0} was taken to have the same coordinates.</source>
      <translation>El mapa de inundación no tiene SRC, así que se supuso que {0} tiene las mismas coordenadas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/reading.py" />
      <source>there are no zones</source>
      <translation>no hay zonas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/reading.py" />
      <source>Give the zones, or leave it out.</source>
      <translation>Indique las zonas u omítalo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/reading.py" />
      <source>{0} has no field {1}</source>
      <translation>{0} no tiene el campo {1}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/work.py" />
      <source>there is nothing to count</source>
      <translation>no hay nada que contar</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/work.py" />
      <source>Give buildings, roads, a population or zones.</source>
      <translation>Indique edificios, vías, población o zonas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/work.py" />
      <source>Reading the flood map</source>
      <translation>Leyendo el mapa de inundación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/work.py" />
      <source>The flood map holds</source>
      <translation>El mapa de inundación contiene</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/work.py" />
      <source>Reading the buildings</source>
      <translation>Leyendo los edificios</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/work.py" />
      <source>{0} buildings are not flooded but stand next to water. If they are raised or cut out in the terrain, set beside to count that water.</source>
      <translation>{0} edificios no están inundados, pero lindan con el agua. Si están elevados o recortados en el terreno, active beside para contar esa agua.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/work.py" />
      <source>Reading the roads</source>
      <translation>Leyendo las vías</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/work.py" />
      <source>Reading the population</source>
      <translation>Leyendo la población</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/work.py" />
      <source>People expected in the flood</source>
      <translation>Personas esperadas en la inundación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/work.py" />
      <source>people per cell</source>
      <translation>personas por celda</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/work.py" />
      <source>its polygons cover no cell of the flood map</source>
      <translation>sus polígonos no cubren ninguna celda del mapa de inundación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/work.py" />
      <source>{0} of the zones reach beyond the flood map, and are counted in part.</source>
      <translation>{0} de las zonas se salen del mapa de inundación y se cuentan en parte.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/work.py" />
      <source>the flood map has no value under any of its features</source>
      <translation>el mapa de inundación no tiene valor bajo ninguno de sus objetos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/work.py" />
      <source>The flood map says nothing of {0} of the {1} {a}.</source>
      <translation>El mapa de inundación no dice nada de {0} de {1} {a}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/exposure/work.py" />
      <source>Writing the {a}</source>
      <translation>Escribiendo {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/remote.py" />
      <source>Event {0}: {a}</source>
      <translation>Evento {0}: {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/remote.py" />
      <source>{0} of the events failed, and the others are in the library.</source>
      <translation>{0} de los eventos fallaron; los demás están en la biblioteca.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/sampling.py" />
      <source>it shapes generated storms, which the record replaces</source>
      <translation>da forma a las tormentas generadas, a las que sustituye el registro</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/sampling.py" />
      <source>Leave one of them out.</source>
      <translation>Omita uno de los dos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/sampling.py" />
      <source>{0} cuts the scenario into {1} steps</source>
      <translation>{0} divide el escenario en {1} pasos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/sampling.py" />
      <source>Choose one that gives from 2 to {0}.</source>
      <translation>Elija uno que dé de 2 a {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/sampling.py" />
      <source>the scenario has no rain or inflow to vary</source>
      <translation>el escenario no tiene lluvia ni aportes que variar</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/sampling.py" />
      <source>Give the most rain of an event, or add rain or an inflow to the scenario.</source>
      <translation>Indique la lluvia máxima de un evento, o añada lluvia o un aporte al escenario.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/sampling.py" />
      <source>there is no rain to reverse</source>
      <translation>no hay lluvia que invertir</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/sampling.py" />
      <source>it is longer than the scenario's {0}</source>
      <translation>supera la duración del escenario, {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/sampling.py" />
      <source>Shorten it, or lengthen the scenario.</source>
      <translation>Redúzcalo o alargue el escenario.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/sampling.py" />
      <source>it is above the upper end of its range</source>
      <translation>supera el extremo superior de su intervalo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/sampling.py" />
      <source>Swap the two.</source>
      <translation>Intercambie los dos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/sampling.py" />
      <source>it is longer than {0}</source>
      <translation>dura más de {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/sampling.py" />
      <source>Give its wet seasons only, or a longer interval.</source>
      <translation>Indique solo sus temporadas lluviosas, o un intervalo más largo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/sampling.py" />
      <source>it holds {0} separate wet spells of {1}</source>
      <translation>contiene {0} eventos lluviosos separados de {1}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/sampling.py" />
      <source>Give a longer record: training, validation and testing each need one.</source>
      <translation>Indique un registro más largo: el entrenamiento, la validación y la prueba necesitan uno cada uno.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/work.py" />
      <source>Its newer events are from today's solver, so it mixes the two. Make the library again in an empty folder.</source>
      <translation>Sus eventos más recientes son del simulador actual, así que mezcla los dos. Vuelva a crear la biblioteca en una carpeta vacía.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/work.py" />
      <source>a storm and its copy stay together, so these are too few to split</source>
      <translation>una tormenta y su copia van juntas, así que son muy pocos para repartirlos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/work.py" />
      <source>Use 6 or more.</source>
      <translation>Use 6 o más.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/work.py" />
      <source>Event {0}.</source>
      <translation>Evento {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/work.py" />
      <source>the events need {0} GB, and {1} GB is free</source>
      <translation>los eventos necesitan {0} GB y hay {1} GB libres</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/library/work.py" />
      <source>Use fewer events, a longer interval, larger cells or another disk.</source>
      <translation>Use menos eventos, un intervalo más largo, celdas mayores u otro disco.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/predict/forecasting.py" />
      <source>outside its training</source>
      <translation>fuera de su entrenamiento</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/predict/forecasting.py" />
      <source>Maps and gauges are {0} apart, as in the model.</source>
      <translation>Los mapas y las estaciones se dan cada {0}, como en el modelo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/predict/forecasting.py" />
      <source>A surrogate gives no discharges through sections, culverts or pumps.</source>
      <translation>Un modelo sustituto no da caudales en secciones, alcantarillas ni bombas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/predict/forecasting.py" />
      <source>The model's forecast is not finite at {0}. Run the solver.</source>
      <translation>El pronóstico del modelo no es finito en el instante {0}. Ejecute el simulador.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/predict/forecasting.py" />
      <source>The rain has bursts that the model's step of {0} smooths away.</source>
      <translation>La lluvia tiene picos que el paso de {0} del modelo suaviza.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/predict/forecasting.py" />
      <source>surrogate, {a}</source>
      <translation>modelo sustituto, {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/predict/question.py" />
      <source>the model forecasts {0} ahead, not {1}</source>
      <translation>el modelo pronostica con un horizonte de {0}, no de {1}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/predict/question.py" />
      <source>Shorten it, run the solver, or train on longer events.</source>
      <translation>Redúzcalo, ejecute el simulador o entrene con eventos más largos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/predict/question.py" />
      <source>it is shorter than the model's step of {0}</source>
      <translation>dura menos que el paso del modelo, {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/predict/question.py" />
      <source>Lengthen it, or run the solver.</source>
      <translation>Auméntelo o ejecute el simulador.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/predict/question.py" />
      <source>a nowcast goes on from the maps in its folder, and they end with other water</source>
      <translation>un pronóstico inmediato parte de los mapas de su carpeta, y estos terminan con otra agua</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/predict/question.py" />
      <source>Name the folder of the run that wrote it.</source>
      <translation>Indique la carpeta de la simulación que lo escribió.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/predict/question.py" />
      <source>the model sees rain alone, and would ignore this water</source>
      <translation>el modelo solo ve la lluvia e ignoraría esta agua</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/predict/question.py" />
      <source>Use another model.</source>
      <translation>Use otro modelo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/predict/question.py" />
      <source>The model goes on from {0} frames, and was given the initial water as if it had stood still. For a better forecast, name a solver run as initial.state.</source>
      <translation>El modelo parte de {0} instantes, y recibió el agua inicial como si hubiera estado quieta. Para un mejor pronóstico, indique una ejecución del simulador como initial.state.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/predict/question.py" />
      <source>the nowcast needs the rain of that run, and so its inputs ({a}: {b})</source>
      <translation>el pronóstico inmediato necesita la lluvia de esa simulación y, por tanto, sus entradas ({a}: {b})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/predict/question.py" />
      <source>Put them back, or run it again.</source>
      <translation>Repóngalas o repita la simulación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/predict/question.py" />
      <source>Run it with output_interval = "{0}" and a duration that is a multiple of that.</source>
      <translation>Ejecútela con output_interval = "{0}" y una duración que sea múltiplo de ese valor.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/ground.py" />
      <source>it or the coarse map has no position</source>
      <translation>falta su georreferencia o la del mapa grueso</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/ground.py" />
      <source>Georeference both.</source>
      <translation>Georreferencie ambos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/ground.py" />
      <source>its cells are {0} m, and those of the flood {1} m</source>
      <translation>sus celdas miden {0} m, y las de la inundación {1} m</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/ground.py" />
      <source>it is no finer than the flood: {a}</source>
      <translation>no es más fino que la inundación: {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/ground.py" />
      <source>Use larger cells, or a finer DEM.</source>
      <translation>Use celdas mayores o un MDE más fino.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/ground.py" />
      <source>it is over {a} times finer: {b}</source>
      <translation>es más de {a} veces más fino: {b}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/ground.py" />
      <source>Resample it to larger cells.</source>
      <translation>Remuestréelo a celdas mayores.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/ground.py" />
      <source>{0} lies {1} m above the coarse ground around the deepest water. Unless the two share their datum and unit, the fine depths are wrong.</source>
      <translation>{0} está {1} m por encima del terreno grueso en torno al agua más profunda. Si no comparten datum y unidad, los calados finos son erróneos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/ground.py" />
      <source>{0} lies {1} m below the coarse ground around the deepest water. Unless the two share their datum and unit, the fine depths are wrong.</source>
      <translation>{0} está {1} m por debajo del terreno grueso en torno al agua más profunda. Si no comparten datum y unidad, los calados finos son erróneos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/ground.py" />
      <source>it does not overlap the flood</source>
      <translation>no se superpone con la inundación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/ground.py" />
      <source>Use a DEM of the same area, and check its CRS.</source>
      <translation>Use un MDE de la misma área y revise su SRC.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/of_run.py" />
      <source>Under rain the fine depth is only a rough guide: runoff gathers along paths that the coarse cells do not see, and water that they let through an embankment cannot be told from rain that fell behind it.</source>
      <translation>Con lluvia, el calado fino es solo orientativo: la escorrentía se concentra en trayectos que las celdas gruesas no ven, y el agua que estas dejan atravesar un terraplén no se distingue de la lluvia caída tras él.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/work.py" />
      <source>It is not known where the water entered, so any that passed an embankment on the coarse grid is kept. Unless rain fell, give sources, or leave the depth in the folder of its run.</source>
      <translation>No se sabe por dónde entró el agua, así que se conserva la que atravesó un terraplén en la cuadrícula gruesa. Salvo que lloviera, indique las fuentes o deje el calado en la carpeta de su simulación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/work.py" />
      <source>Reading the coarse flood</source>
      <translation>Leyendo la inundación gruesa</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/work.py" />
      <source>it no longer gives the grid of the run</source>
      <translation>ya no da la cuadrícula de la simulación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/work.py" />
      <source>Run it again.</source>
      <translation>Repita la simulación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/work.py" />
      <source>the ground has changed since the run</source>
      <translation>el terreno ha cambiado desde la simulación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/work.py" />
      <source>the inputs of its run cannot be used ({a}: {b})</source>
      <translation>no se pueden usar las entradas de su simulación ({a}: {b})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/work.py" />
      <source>Put them back, or give the coarse DEM.</source>
      <translation>Repóngalas o indique el MDE grueso.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/work.py" />
      <source>{a}, so only the coarse DEM was used.</source>
      <translation>{a}, así que solo se usó el MDE grueso.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/work.py" />
      <source>it is missing, and {0} is not in the folder of a run</source>
      <translation>falta, y {0} no está en la carpeta de una simulación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/work.py" />
      <source>Give the DEM that the depth was computed on.</source>
      <translation>Indique el MDE sobre el que se calculó el calado.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/work.py" />
      <source>it has no value under the depth</source>
      <translation>no tiene ningún valor bajo el calado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/work.py" />
      <source>Use the DEM of the coarse run.</source>
      <translation>Use el MDE de la simulación gruesa.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/work.py" />
      <source>it covers no wet cell of the coarse flood</source>
      <translation>no cubre ninguna celda mojada de la inundación gruesa</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/work.py" />
      <source>Draw it over where the water entered.</source>
      <translation>Dibújelo sobre el lugar por donde entró el agua.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/writing.py" />
      <source>Water depth, projected from a coarser grid</source>
      <translation>Calado, proyectado desde una cuadrícula más gruesa</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/writing.py" />
      <source>Water of the coarse flood behind dry ground</source>
      <translation>Agua de la inundación gruesa tras terreno seco</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/writing.py" />
      <source>it has no value under the flood</source>
      <translation>no tiene ningún valor bajo la inundación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/writing.py" />
      <source>{0} of the coarse flood's water lies behind ground that stays dry on the fine DEM, and is left out of the fine depth; see {1}. If the coarse cells let it through, levels before the barrier are too low, and it might in truth be overtopped. Add it as a levee, or use smaller cells.</source>
      <translation>{0} del agua de la inundación gruesa queda tras terreno que sigue seco en el MDE fino, y se omite del calado fino; vea {1}. Si las celdas gruesas la dejaron pasar, los niveles antes de la barrera son demasiado bajos, y en realidad esta podría desbordarse. Añádala como dique o use celdas menores.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/project/writing.py" />
      <source>The coarse level holds {0} times as much water on the fine DEM as in the run. Its cells are too large for this flood, or the two DEMs differ, so the fine depths are rough.</source>
      <translation>El nivel grueso contiene en el MDE fino {0} veces el agua de la simulación. Sus celdas son demasiado grandes para esta inundación, o los dos MDE difieren, así que los calados finos son aproximados.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/events.py" />
      <source>Reading the rainfall</source>
      <translation>Leyendo la lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/events.py" />
      <source>Rainfall values are missing in {0} of {1} intervals, over up to {2} % of the area. They were {a}.</source>
      <translation>Faltan valores de lluvia en {0} de {1} intervalos, en hasta el {2} % del área. Fueron {a}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/events.py" />
      <source>Check the unit, and that the files declare their missing value.</source>
      <translation>Revise la unidad y que los archivos declaren su valor sin datos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/events.py" />
      <source>The rain reaches {0} mm/h at {1}, which is beyond belief.</source>
      <translation>La lluvia alcanza {0} mm/h en {1}, lo que no es creíble.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/fields.py" />
      <source>The rainfall has no CRS. Its coordinates were taken as longitude and latitude.</source>
      <translation>La lluvia no tiene SRC. Sus coordenadas se tomaron como longitud y latitud.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/fields.py" />
      <source>Set `cumulative` to true if they are, or to false if each map is the rain of its own interval.</source>
      <translation>Fije `cumulative` en true si lo son, o en false si cada mapa es la lluvia de su propio intervalo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/fields.py" />
      <source>the maps keep rising, so they may be running totals</source>
      <translation>los mapas no dejan de crecer, así que pueden ser totales acumulados</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/fields.py" />
      <source>the maps rise all day and then start again, so they may be totals since midnight, as in ERA5-Land</source>
      <translation>los mapas crecen todo el día y vuelven a empezar, así que pueden ser totales desde la medianoche, como en ERA5-Land</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/fields.py" />
      <source>If they are, set `product` to era5-land (NetCDF), or export the hourly amounts. If each map is the rain of its own interval, set `cumulative` to false.</source>
      <translation>Si lo son, fije `product` en era5-land (NetCDF) o exporte las cantidades horarias. Si cada mapa es la lluvia de su propio intervalo, fije `cumulative` en false.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/fields.py" />
      <source>the DEM has no CRS, so the rainfall cannot be placed on it</source>
      <translation>el MDE no tiene SRC, así que no se puede situar la lluvia sobre él</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/fields.py" />
      <source>Give the DEM its CRS (terrain.crs in a scenario), or use a hyetograph.</source>
      <translation>Asigne al MDE su SRC (terrain.crs en un escenario) o use un hietograma.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/fields.py" />
      <source>The rainfall has no CRS, and was taken to be in that of the DEM, {0}.</source>
      <translation>La lluvia no tiene SRC, y se supuso que está en el del MDE, {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/fields.py" />
      <source>the rainfall does not cover the study area: {0} % of it lies outside the rainfall's extent (west, south, east, north: {1} in {2})</source>
      <translation>la lluvia no cubre el área de estudio: el {0} % queda fuera de la extensión de la lluvia (oeste, sur, este, norte: {1} en {2})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/fields.py" />
      <source>Use rainfall that overlaps the whole area, and check the CRS of both.</source>
      <translation>Use lluvia que abarque toda el área y revise el SRC de ambas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/fields.py" />
      <source>taken from the nearest rainfall cell with a value, at most {0} cells away</source>
      <translation>tomados de la celda de lluvia con valor más cercana, a no más de {0} celdas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/fields.py" />
      <source>{a}, {0} file(s), conservative resampling</source>
      <translation>{a}, {0} archivo(s), remuestreo conservativo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/fields.py" />
      <source>{a}, {0} file(s), bilinear resampling</source>
      <translation>{a}, {0} archivo(s), remuestreo bilineal</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/fields.py" />
      <source>the nearest gauge is {0} km from the study area</source>
      <translation>el pluviómetro más cercano está a {0} km del área de estudio</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/fields.py" />
      <source>Give x and y in the CRS of the model's grid, or give lon and lat.</source>
      <translation>Indique x e y en el SRC de la cuadrícula del modelo, o indique lon y lat.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/fields.py" />
      <source>These rain gauges are over {0} km from the study area: {1}.</source>
      <translation>Estos pluviómetros están a más de {0} km del área de estudio: {1}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/fields.py" />
      <source>Reading the rain gauge {0}</source>
      <translation>Leyendo el pluviómetro {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/fields.py" />
      <source>interpolated from the other gauges</source>
      <translation>interpolados a partir de los demás pluviómetros</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/fields.py" />
      <source>{0} rain gauge(s), nearest</source>
      <translation>{0} pluviómetro(s), el más cercano</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/fields.py" />
      <source>{0} rain gauge(s), inverse distance</source>
      <translation>{0} pluviómetro(s), inverso de la distancia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/source.py" />
      <source>the run</source>
      <translation>la simulación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/source.py" />
      <source>the rainfall covers {a}, and so ends before the start of the period, {0}</source>
      <translation>la lluvia abarca de {a}, así que termina antes del inicio del periodo, {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/source.py" />
      <source>Check the start and the time zone, or give rainfall for that period.</source>
      <translation>Revise el inicio y la zona horaria, o indique lluvia de ese periodo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/source.py" />
      <source>The rainfall has no dates and ends after {0}. It is dry from then on.</source>
      <translation>La lluvia no tiene fechas y termina tras {0}. Desde entonces no llueve.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/source.py" />
      <source>The rain is spread evenly over steps of {0}, so short peaks are lost.</source>
      <translation>La lluvia se reparte de manera uniforme en pasos de {0}, así que se pierden los picos breves.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/source.py" />
      <source>The run ends after {0}, before the design storm does.</source>
      <translation>La simulación termina tras {0}, antes que la tormenta de diseño.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/source.py" />
      <source>{a}; {0} mm over the area from {b}</source>
      <translation>{a}; {0} mm sobre el área, de {b}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/source.py" />
      <source>Give one table, or list the gauges with their positions and files in `gauges`.</source>
      <translation>Indique una sola tabla, o enumere los pluviómetros con sus posiciones y archivos en `gauges`.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/source.py" />
      <source>there are several rain tables</source>
      <translation>hay varias tablas de lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/source.py" />
      <source>it has both {0} and {1}</source>
      <translation>tiene a la vez {0} y {1}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/source.py" />
      <source>no rainfall is given</source>
      <translation>no se indicó lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/source.py" />
      <source>Give one of files, series, gauges, rate and storm.</source>
      <translation>Indique uno solo de estos: files, series, gauges, rate o storm.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/source.py" />
      <source>Give all of them, as in storm = "scs-ii", depth = 120 and duration = "24 h".</source>
      <translation>Indíquelos todos, como en storm = "scs-ii", depth = 120 y duration = "24 h".</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/source.py" />
      <source>a design storm needs storm, depth and duration</source>
      <translation>una tormenta de diseño necesita storm, depth y duration</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/source.py" />
      <source>it does not apply to a rate (mm/h) or a design storm (mm)</source>
      <translation>no se aplica a una intensidad (mm/h) ni a una tormenta de diseño (mm)</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/source.py" />
      <source>Hyetograph {0}</source>
      <translation>Hietograma {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/source.py" />
      <source>constant rain does not say how long it lasts</source>
      <translation>la lluvia constante no indica cuánto dura</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/source.py" />
      <source>Give a duration, such as "2 h".</source>
      <translation>Indique una duración, como "2 h".</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/source.py" />
      <source>Constant rain of {0} mm/h</source>
      <translation>Lluvia constante de {0} mm/h</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/source.py" />
      <source>Design storm ({0})</source>
      <translation>Tormenta de diseño ({0})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/survey.py" />
      <source>Adding up the rainfall</source>
      <translation>Sumando la lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/survey.py" />
      <source>maps are interpolated in time only over a study area</source>
      <translation>los mapas solo se interpolan en el tiempo sobre un área de estudio</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/survey.py" />
      <source>Give a DEM or an area.</source>
      <translation>Indique un MDE o un área.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/survey.py" />
      <source>throughout; means leave it out</source>
      <translation>en todo el periodo; las medias lo omiten</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/survey.py" />
      <source>for part of the time; its totals may be too low</source>
      <translation>en parte del periodo; sus totales pueden quedarse cortos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/survey.py" />
      <source>{0} % of the rainfall's extent is missing {a}.</source>
      <translation>{0} % de la extensión de la lluvia carece de datos {a}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/survey.py" />
      <source>{0}, {1} file(s), over their whole extent from {a}</source>
      <translation>{0}, {1} archivo(s), en toda su extensión de {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/work.py" />
      <source>No threshold is exceeded, but the rain that is missing could change that.</source>
      <translation>No se supera ningún umbral, pero la lluvia que falta podría cambiarlo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/work.py" />
      <source>{0} was already in the output folder, and is not from this analysis.</source>
      <translation>{0} ya estaba en la carpeta de salida y no procede de este análisis.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/work.py" />
      <source>it is given without a start</source>
      <translation>se indicó sin un inicio</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/work.py" />
      <source>Give the start too.</source>
      <translation>Indique también el inicio.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/work.py" />
      <source>there is no area to interpolate them over</source>
      <translation>no hay área sobre la que interpolarlos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/work.py" />
      <source>Give a DEM (like) or a study area.</source>
      <translation>Indique un MDE (like) o un área de estudio.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/work.py" />
      <source>it holds no cell of the DEM with a value</source>
      <translation>no contiene ninguna celda del MDE con valor</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/work.py" />
      <source>Check the CRS of the area and the DEM's nodata value.</source>
      <translation>Revise el SRC del área y el valor sin datos del MDE.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/work.py" />
      <source>it holds no polygon with a known CRS</source>
      <translation>no contiene ningún polígono con un SRC conocido</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/work.py" />
      <source>Draw the area and save it with its CRS.</source>
      <translation>Dibuje el área y guárdela con su SRC.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/work.py" />
      <source>Drawing the hyetograph</source>
      <translation>Dibujando el hietograma</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/work.py" />
      <source>Writing the rain on the DEM's grid</source>
      <translation>Escribiendo la lluvia en la cuadrícula del MDE</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/rain/work.py" />
      <source>To stay small, rain.nc holds means over about {0} x {1} of the DEM's cells.</source>
      <translation>Para ocupar poco, rain.nc contiene medias de unas {0} x {1} celdas del MDE.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/refine/evaluating.py" />
      <source>it holds no {0}</source>
      <translation>no contiene {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/refine/evaluating.py" />
      <source>Give the folder of a run with the geopins scheme.</source>
      <translation>Indique la carpeta de una simulación con el esquema geopins.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/refine/evaluating.py" />
      <source>it is the folder of the run itself</source>
      <translation>es la carpeta de la propia simulación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/refine/evaluating.py" />
      <source>it is coarser than the run's {0} m</source>
      <translation>es mayor que los {0} m de la simulación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/refine/evaluating.py" />
      <source>Give a smaller one.</source>
      <translation>Indique uno menor.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/refine/evaluating.py" />
      <source>it has no position, which finer cells need</source>
      <translation>no tiene posición, y las celdas más finas la necesitan</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/refine/evaluating.py" />
      <source>Georeference it.</source>
      <translation>Georreferéncielo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/refine/evaluating.py" />
      <source>The networks were trained on cells of {0} m. On these finer ones they give depth alone, do not conserve volume, and know nothing of channels or banks that the larger cells missed.</source>
      <translation>Las redes se entrenaron con celdas de {0} m. En estas más finas solo dan el calado, no conservan el volumen y desconocen los canales o márgenes que las celdas mayores no captaron.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/refine/evaluating.py" />
      <source>Evaluating the windows</source>
      <translation>Evaluando las ventanas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/refine/work.py" />
      <source>GeoPINS networks</source>
      <translation>Redes GeoPINS</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/source.py" />
      <source>the Manning map</source>
      <translation>el mapa de Manning</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/source.py" />
      <source>{0} has no known class in {1} cells ({2}), where {a} was used.</source>
      <translation>{0} no tiene clase conocida en {1} celdas ({2}), donde se usó {a}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/source.py" />
      <source>it is a colour picture, not class codes</source>
      <translation>es una imagen en color, no códigos de clase</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/source.py" />
      <source>Export the map's raw values.</source>
      <translation>Exporte los valores originales del mapa.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/source.py" />
      <source>Reading the land cover</source>
      <translation>Leyendo la cobertura del suelo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/source.py" />
      <source>it holds {0}, which is not a class code</source>
      <translation>contiene {0}, que no es un código de clase</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/source.py" />
      <source>Use the original map, or resample it by nearest neighbour.</source>
      <translation>Use el mapa original o remuestréelo por vecino más próximo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/source.py" />
      <source>it has no land cover in the study area</source>
      <translation>no tiene cobertura del suelo en el área de estudio</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/source.py" />
      <source>Use a map of that area, and check its CRS.</source>
      <translation>Use un mapa de esa área y revise su SRC.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/source.py" />
      <source>its product must be named, since WorldCover and GlobeLand30 use the same codes for different things</source>
      <translation>hay que indicar su producto, pues WorldCover y GlobeLand30 usan los mismos códigos para cosas distintas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/source.py" />
      <source>Set classes to one of: {0}; or give your own table.</source>
      <translation>Fije classes en uno de estos: {0}; o indique una tabla propia.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/source.py" />
      <source>it needs a column of codes and one of Manning's n</source>
      <translation>necesita una columna de códigos y otra de n de Manning</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/source.py" />
      <source>Give it the header "code,manning".</source>
      <translation>Póngale el encabezado "code,manning".</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/source.py" />
      <source>code {0} is repeated or not a whole number</source>
      <translation>el código {0} está repetido o no es un entero</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/source.py" />
      <source>Give each class one row.</source>
      <translation>Dé una fila a cada clase.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/source.py" />
      <source>the n of code {0} is missing</source>
      <translation>falta la n del código {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/source.py" />
      <source>the n of code {0} is {1}</source>
      <translation>la n del código {0} es {1}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/source.py" />
      <source>Give a value from {0} to {1}. Strickler's k and Manning's M are 1 / n.</source>
      <translation>Indique un valor de {0} a {1}. La k de Strickler y la M de Manning son 1 / n.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/source.py" />
      <source>{0} of it has codes that are not in the {1} table: {2}</source>
      <translation>{0} tiene códigos que no están en la tabla {1}: {2}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/source.py" />
      <source>{0} of it has codes that are not in the given table: {1}</source>
      <translation>{0} tiene códigos que no están en la tabla indicada: {1}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/source.py" />
      <source>Check which product it is, or add these codes in a table of your own.</source>
      <translation>Compruebe de qué producto se trata, o añada estos códigos en una tabla propia.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/source.py" />
      <source>{0} holds Esri codes 3 or 6, and was read as the first 2020 edition. If its classes were renumbered from 1 to 9, as Earth Engine examples do, give your own table.</source>
      <translation>{0} contiene los códigos 3 o 6 de Esri y se leyó como la primera edición de 2020. Si sus clases se renumeraron de 1 a 9, como en los ejemplos de Earth Engine, indique una tabla propia.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/source.py" />
      <source>WorldCover, where 80 is water</source>
      <translation>WorldCover, donde 80 es agua</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/source.py" />
      <source>GlobeLand30, where 80 is built-up</source>
      <translation>GlobeLand30, donde 80 es zona urbanizada</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/source.py" />
      <source>{0} of {1} was read as {2}. Is it {a}?</source>
      <translation>{0} de {1} se leyó como {2}. ¿Es {a}?</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/roughness/work.py" />
      <source>{0} of the grid of {1} has no known class, and is nodata.</source>
      <translation>{0} de la cuadrícula de {1} no tiene clase conocida y queda sin datos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/animate/work.py" />
      <source>nothing flooded in this run</source>
      <translation>no se inundó nada en esta simulación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/animate/work.py" />
      <source>Add water to it, or choose another run.</source>
      <translation>Añádale agua o elija otra simulación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/animate/work.py" />
      <source>Preparing the animation</source>
      <translation>Preparando la animación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/borders.py" />
      <source>Set the condition on edges.nodata or along a [[boundary]] line, where the domain ends.</source>
      <translation>Fije la condición en edges.nodata o a lo largo de una línea [[boundary]], donde termina el dominio.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/borders.py" />
      <source>it selects no cell, since the domain has no border left there</source>
      <translation>no selecciona ninguna celda, pues allí ya no le queda borde al dominio</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/borders.py" />
      <source>the level never rises above the ground there. Check its datum.</source>
      <translation>el nivel nunca supera allí el terreno. Revise su datum.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/borders.py" />
      <source>{0} enters at an open border, so {1} cell sides were closed there, across the valley, to keep the water from running back out.</source>
      <translation>{0} entra por un borde abierto, así que se cerraron allí {1} lados de celda, a lo ancho del valle, para que el agua no vuelva a salir.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/borders.py" />
      <source>{0} is close to an open border, and much of it may leave there at once.</source>
      <translation>{0} está cerca de un borde abierto, y gran parte del agua puede salir por él de inmediato.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/borders.py" />
      <source>The walls in [edges] do not apply where the domain ends at nodata, so {0} cell sides there are open. Set nodata = "wall" to close them.</source>
      <translation>Los muros de [edges] no se aplican donde el dominio termina en celdas sin datos, así que allí hay {0} lados de celda abiertos. Fije nodata = "wall" para cerrarlos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/borders.py" />
      <source>{a} enters at the lowest point of the {0} edge, ({1}, {2}).</source>
      <translation>{a} entra por el punto más bajo del borde {0}, ({1}, {2}).</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/borders.py" />
      <source>Draw it along the border, or use a [[levee]] or an [[inflow]] there.</source>
      <translation>Dibújela a lo largo del borde, o use allí un [[levee]] o un [[inflow]].</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/borders.py" />
      <source>a wall or discharge boundary cannot lie inside the domain</source>
      <translation>una frontera de muro o de caudal no puede estar dentro del dominio</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/borders.py" />
      <source>The domain has {0} hole(s) of nodata, {1} cells in all, the first at ({2}, {3}). They act as walls, and rain on them is not counted. Fill them if they are gaps in the survey.</source>
      <translation>El dominio tiene {0} hueco(s) sin datos, {1} celdas en total, el primero en ({2}, {3}). Actúan como muros, y la lluvia sobre ellos no se cuenta. Rellénelos si son lagunas del levantamiento.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/cautions.py" />
      <source>{0} starts {1} m above the ground or water beside it, so it enters like a dam break and may run up far above its level. Unless that is meant, start with water at that level: set initial.level, with an area if low land lies behind defences.</source>
      <translation>{0} empieza {1} m por encima del terreno o del agua contiguos, así que entra como una rotura de presa y puede subir muy por encima de su nivel. Si no es lo que busca, empiece con el agua a ese nivel: fije initial.level, con un área si hay tierras bajas tras las defensas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/cautions.py" />
      <source>{0} meets an open border under water, so water runs in at one and out at the other, with false speeds and hazard nearby. Make that border a wall, or give it the same level.</source>
      <translation>{0} se junta con un borde abierto bajo el agua, así que el agua entra por uno y sale por el otro, con velocidades y peligrosidad falsas en las cercanías. Convierta ese borde en muro o dele el mismo nivel.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/cautions.py" />
      <source>No water passed through {0}, .... If some should have, check the invert or start level, and that neither end is on a cell of the embankment.</source>
      <translation>No pasó agua por {0}, .... Si debía pasar, revise la cota de solera o el nivel de arranque, y que ningún extremo esté en una celda del terraplén.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/cautions.py" />
      <source>No water passed through {0}. If some should have, check the invert or start level, and that neither end is on a cell of the embankment.</source>
      <translation>No pasó agua por {0}. Si debía pasar, revise la cota de solera o el nivel de arranque, y que ningún extremo esté en una celda del terraplén.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/cautions.py" />
      <source>{0} was overtopped after {1}, and also breached. Water stood up to {2} m over it, at {3}, and up to {4} m³/s crossed. If only the breach was meant, check its crest.</source>
      <translation>{0} fue rebasado tras {1}, y además se abrió su brecha. El agua llegó a {2} m por encima, en {3}, y pasaron hasta {4} m³/s. Si solo se pretendía la brecha, revise su coronación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/cautions.py" />
      <source>{0} was overtopped after {1}. Water stood up to {2} m over its crest, at {3}, and up to {4} m³/s crossed. Unless it is meant to spill, check its crest or try a breach there.</source>
      <translation>{0} fue rebasado tras {1}. El agua llegó a {2} m sobre su coronación, en {3}, y pasaron hasta {4} m³/s. Salvo que deba verter, revise su coronación o pruebe una brecha allí.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/cautions.py" />
      <source>In all, {0} levees were overtopped. The report lists them.</source>
      <translation>En total, {0} diques fueron rebasados. El informe los enumera.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/cautions.py" />
      <source>1 place</source>
      <translation>1 lugar</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/cautions.py" />
      <source>{0} places</source>
      <translation>{0} lugares</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/cautions.py" />
      <source>Water was held back at {a} where low cells touch only at a corner, and the DEM does not show whether a stream or an embankment runs there. The level differed most, by {0} m, at ({1}, {2}). If it is a stream, draw a channel or a culvert through it. If it is an embankment, nothing needs to change.</source>
      <translation>El agua quedó retenida en {a} donde las celdas bajas solo se tocan por una esquina, y el MDE no muestra si por allí pasa un arroyo o un terraplén. La mayor diferencia de nivel, de {0} m, se dio en ({1}, {2}). Si es un arroyo, dibuje un canal o una alcantarilla que lo atraviese. Si es un terraplén, no hay que cambiar nada.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/cautions.py" />
      <source>With no duration, the run ended with the rain, when {0} of the flooded area was at its deepest. The flood may still be rising, and the map too small. Give a longer duration.</source>
      <translation>Al no haber duración, la simulación terminó con la lluvia, cuando el {0} del área inundada tenía su calado máximo. Puede que la inundación siga creciendo y que el mapa se quede corto. Indique una duración mayor.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/cautions.py" />
      <source>With solver.order = 1, rivers that are oblique to the grid run too deep, drawn channels fill whole cells, and streams do not pass between cells that touch only at a corner. Unless you are reproducing first-order results, remove solver.order.</source>
      <translation>Con solver.order = 1, los ríos oblicuos a la cuadrícula tienen demasiado calado, los canales dibujados ocupan celdas enteras y los arroyos no pasan entre celdas que solo se tocan por una esquina. Salvo que esté reproduciendo resultados de primer orden, quite solver.order.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/cautions.py" />
      <source>solver.order = 1 was not used, because it applies only to the full scheme and this is the {0} scheme. Remove it, or set scheme = "full".</source>
      <translation>No se usó solver.order = 1, pues solo se aplica al esquema completo y este es el esquema {0}. Quítelo, o fije scheme = "full".</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/cautions.py" />
      <source>Water from {0} reached an open border on higher ground, at ({1}, {2}), and some left there. If that is upstream, the flood is understated: make it a wall, or put the inflow on the border.</source>
      <translation>El agua de {0} llegó a un borde abierto en terreno más alto, en ({1}, {2}), y una parte salió por allí. Si está aguas arriba, la inundación se subestima: conviértalo en muro o ponga el aporte en el borde.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/cautions.py" />
      <source>The water at the start reaches an open border at {0} cell sides. It drains there, upstream too, and nothing flows in to replace it. Where a river enters or the water goes on, give a discharge, level or wall.</source>
      <translation>El agua inicial llega a un borde abierto en {0} lados de celda. Se vacía por allí, también aguas arriba, y nada entra a reponerla. Donde entre un río o el agua continúe, indique un caudal, un nivel o un muro.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/channels.py" />
      <source>{0} bends more tightly than the cells can follow, so the river there is too short and too shallow. Use smaller cells.</source>
      <translation>{0} tiene curvas más cerradas de lo que las celdas pueden seguir, así que allí el río es demasiado corto y poco profundo. Use celdas más pequeñas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/channels.py" />
      <source>its bed is nowhere below the ground, so nothing was burned in.</source>
      <translation>su lecho no queda bajo el terreno en ningún punto, así que no se excavó nada.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/channels.py" />
      <source>{a} runs through the same cells as another channel, and only the larger of them counts there. Draw them as one channel, or use smaller cells.</source>
      <translation>{a} pasa por las mismas celdas que otro cauce, y allí solo cuenta el mayor de los dos. Dibújelos como un solo cauce, o use celdas más pequeñas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/earlier.py" />
      <source>{0} was calibrated with an earlier solver, whose river levels were too high, so its fitted values may make up for that. Calibrate it again.</source>
      <translation>{0} se calibró con un simulador anterior, cuyos niveles en los ríos eran demasiado altos, así que sus valores ajustados pueden estar compensándolo. Vuelva a calibrarlo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/example/work.py" />
      <source>Generating the SAR pair</source>
      <translation>Generando el par SAR</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/example/work.py" />
      <source>Generating the storm</source>
      <translation>Generando la tormenta</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/example/work.py" />
      <source>matplotlib was installed without its sample DEM</source>
      <translation>matplotlib se instaló sin su MDE de muestra</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/example/work.py" />
      <source>Use a DEM of your own.</source>
      <translation>Use un MDE propio.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/example/work.py" />
      <source>Generated VV backscatter</source>
      <translation>Retrodispersión VV generada</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/example/work.py" />
      <source>Generated rain</source>
      <translation>Lluvia generada</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/files.py" />
      <source>an output would replace it</source>
      <translation>una salida lo reemplazaría</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/geopins/keeping.py" />
      <source>Run the scenario again with the geopins scheme.</source>
      <translation>Vuelva a simular el escenario con el esquema geopins.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/geopins/keeping.py" />
      <source>There was no checkpoint to resume from, so the run started from the beginning.</source>
      <translation>No había punto de control desde el que reanudar, así que la simulación empezó desde el principio.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/geopins/keeping.py" />
      <source>The checkpoint of a stopped run was discarded, since resume was not asked for.</source>
      <translation>Se descartó el punto de control de una simulación detenida, pues no se pidió reanudar.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/geopins/planning.py" />
      <source>GeoPINS does not model a {0}</source>
      <translation>GeoPINS no modela el elemento {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/geopins/planning.py" />
      <source>Remove it, or use the inertial scheme.</source>
      <translation>Quítelo, o use el esquema inercial.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/geopins/planning.py" />
      <source>GeoPINS runs on torch</source>
      <translation>GeoPINS funciona con torch</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/geopins/planning.py" />
      <source>Leave the engine out.</source>
      <translation>Omita el motor.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/geopins/planning.py" />
      <source>GeoPINS has fixed time steps</source>
      <translation>GeoPINS tiene pasos de tiempo fijos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/geopins/planning.py" />
      <source>Set geopins.time_step in its place.</source>
      <translation>Fije geopins.time_step en su lugar.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/geopins/planning.py" />
      <source>GeoPINS uses torch's threads</source>
      <translation>GeoPINS usa los hilos de torch</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/geopins/planning.py" />
      <source>Remove it, and set OMP_NUM_THREADS.</source>
      <translation>Quítelo y fije OMP_NUM_THREADS.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/geopins/planning.py" />
      <source>it has {0} different times for {1} maps</source>
      <translation>tiene {0} instantes distintos para {1} mapas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/geopins/planning.py" />
      <source>Give each of geopins.reset_depths a time of its own.</source>
      <translation>Dé a cada uno de geopins.reset_depths su propio instante.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/geopins/planning.py" />
      <source>geopins.time_step is {0} times the default for these cells. Long steps flatten flood waves, even in windows that converge. Shorten it, or check the maps against the inertial scheme.</source>
      <translation>geopins.time_step es {0} veces el valor predeterminado para estas celdas. Los pasos largos aplanan las ondas de crecida, incluso en ventanas que convergen. Acórtelo, o compare los mapas con el esquema inercial.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/geopins/planning.py" />
      <source>Use a larger terrain.cell_size or geopins.time_step, a shorter duration, or the inertial scheme.</source>
      <translation>Aumente terrain.cell_size o geopins.time_step, acorte la duración o use el esquema inertial.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/geopins/planning.py" />
      <source>steps of {0} s make {1} windows, and GeoPINS takes {2}</source>
      <translation>con pasos de {0} s resultan {1} ventanas, y GeoPINS admite {2}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/geopins/planning.py" />
      <source>it is too short to train {0} windows of {1} x {2} cells</source>
      <translation>es demasiado corto para entrenar {0} ventanas de {1} x {2} celdas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/geopins/planning.py" />
      <source>{0} is not before the end of the run</source>
      <translation>{0} no es anterior al final de la simulación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/geopins/planning.py" />
      <source>Lengthen the run, or use that map as validation.depth.</source>
      <translation>Alargue la simulación o use ese mapa como validation.depth.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/geopins/planning.py" />
      <source>it observes none of the domain</source>
      <translation>no observa nada del dominio</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/geopins/planning.py" />
      <source>{0} is nodata on {1} of the domain, which it does not reset.</source>
      <translation>{0} carece de datos en el {1} del dominio, que no restablece.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/geopins/running.py" />
      <source>not converged</source>
      <translation>sin converger</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/geopins/running.py" />
      <source>reset by observations</source>
      <translation>restablecido con observaciones</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/geopins/windows_file.py" />
      <source>the scenario or its inputs have changed since these windows were trained ({0})</source>
      <translation>el escenario o sus entradas han cambiado desde que se entrenaron estas ventanas ({0})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/gridding.py" />
      <source>The area is too wide for {0}: cells at its sides are distorted by over 2 %.</source>
      <translation>El área es demasiado ancha para {0}: las celdas de sus lados se deforman más de un 2 %.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/gridding.py" />
      <source>it has no value inside the study area</source>
      <translation>no tiene ningún valor dentro del área de estudio</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/gridding.py" />
      <source>Check its nodata value, and that the area lies on the DEM.</source>
      <translation>Revise su valor sin datos y que el área esté sobre el MDE.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/gridding.py" />
      <source>Choose mean or learned, or remove the factor.</source>
      <translation>Elija mean o learned, o quite el factor.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/gridding.py" />
      <source>Give it, or give a cell_size.</source>
      <translation>Indíquelo, o indique cell_size.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/gridding.py" />
      <source>{0} m is not two or more whole cells of the DEM, which are {1} m</source>
      <translation>{0} m no equivale a dos o más celdas enteras del MDE, que miden {1} m</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/gridding.py" />
      <source>Use a multiple of those, or add a downsampling_factor to resample the DEM first.</source>
      <translation>Use un múltiplo de ellas, o añada downsampling_factor para remuestrear antes el MDE.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/gridding.py" />
      <source>it has no position, which downsampling needs</source>
      <translation>no está georreferenciado, y la reducción de resolución lo requiere</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/gridding.py" />
      <source>Georeference it, or give the size of its pixels as terrain.cell_size.</source>
      <translation>Georreferéncielo, o indique el tamaño de sus píxeles en terrain.cell_size.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/gridding.py" />
      <source>it has no position or cell size</source>
      <translation>no tiene posición ni tamaño de celda</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/gridding.py" />
      <source>it has no CRS, and its cells of {0} look like degrees</source>
      <translation>no tiene SRC, y sus celdas de {0} parecen grados</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/gridding.py" />
      <source>Set terrain.crs to "EPSG:4326", or to "local" if they are metres.</source>
      <translation>Fije terrain.crs en "EPSG:4326", o en "local" si son metros.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/gridding.py" />
      <source>its CRS is in degrees, but its coordinates cannot be</source>
      <translation>su SRC está en grados, pero sus coordenadas no pueden estarlo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/gridding.py" />
      <source>Assign the right CRS to the file, or correct terrain.crs.</source>
      <translation>Asigne al archivo el SRC correcto o corrija terrain.crs.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/gridding.py" />
      <source>lengths in {0} are not lengths on the ground here</source>
      <translation>las longitudes en {0} no son aquí longitudes sobre el terreno</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/gridding.py" />
      <source>Name a local projected CRS, or leave it out.</source>
      <translation>Indique un SRC proyectado local u omítalo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/gridding.py" />
      <source>{0} stretches the ground here, so the run is in {1}.</source>
      <translation>{0} deforma aquí el terreno, así que la simulación se hace en {1}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/gridding.py" />
      <source>the DEM lies outside {0}</source>
      <translation>el MDE queda fuera de {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/gridding.py" />
      <source>Name a local CRS, or leave it out.</source>
      <translation>Indique un SRC local u omítalo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/gridding.py" />
      <source>it has both area and polygon</source>
      <translation>tiene a la vez area y polygon</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/gridding.py" />
      <source>Keep one of them.</source>
      <translation>Conserve uno de los dos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/gridding.py" />
      <source>it holds no polygon</source>
      <translation>no contiene ningún polígono</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/gridding.py" />
      <source>Draw the study area in it, and save the layer.</source>
      <translation>Dibuje el área de estudio en la capa y guárdela.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/gridding.py" />
      <source>it does not overlap the DEM</source>
      <translation>no se superpone con el MDE</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/gridding.py" />
      <source>Check its coordinates and its CRS.</source>
      <translation>Revise sus coordenadas y su SRC.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/levees.py" />
      <source>its breach has no breach_time</source>
      <translation>su brecha no tiene breach_time</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/levees.py" />
      <source>Add it, as in breach_time = "2 h".</source>
      <translation>Añádalo, como en breach_time = "2 h".</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/levees.py" />
      <source>it is {0} m from the levee</source>
      <translation>está a {0} m del dique</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/levees.py" />
      <source>Put it on the line.</source>
      <translation>Póngalo sobre la línea.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/levees.py" />
      <source>it selects no cell: it passes between no two cell centres of the domain, and continues no other levee</source>
      <translation>no selecciona ninguna celda: no pasa entre dos centros de celda del dominio, ni continúa otro dique</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/levees.py" />
      <source>Snap its ends to the levees beside it, draw it longer, or use smaller cells.</source>
      <translation>Ajuste sus extremos a los diques contiguos, dibújelo más largo o use celdas más pequeñas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/levees.py" />
      <source>its crest is nowhere above the ground. For a height, use the key height.</source>
      <translation>su coronación no supera el terreno en ningún punto. Para una altura, use la clave height.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/levees.py" />
      <source>{a} lies wholly under another levee, so it has no effect. For a spillway, end the higher levee on each side of it.</source>
      <translation>{a} queda por completo bajo otro dique, así que no tiene efecto. Para un aliviadero, termine el dique más alto a cada lado de él.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/levees.py" />
      <source>its breach_width is 0, so nothing opens. Leave it out to open the whole line.</source>
      <translation>su breach_width es 0, así que no se abre nada. Omítalo para abrir toda la línea.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/levees.py" />
      <source>{a} breach</source>
      <translation>{a}, brecha</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/levees.py" />
      <source>its breach stops at the ground, {0} m. If the embankment is in the DEM, cut through it with a channel at the breach, and give the levee a crest level to close the cut until then.</source>
      <translation>su brecha se detiene en el terreno, a {0} m. Si el terraplén está en el MDE, córtelo con un canal en la brecha y dé al dique una cota de coronación que cierre el corte hasta entonces.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/levees.py" />
      <source>its breach opens {0} m of its {1} m. The rest lies beyond the end of the line, outside the domain or in another breach. Move breach_at, or draw the line longer.</source>
      <translation>su brecha abre {0} m de sus {1} m. El resto queda más allá del extremo de la línea, fuera del dominio o en otra brecha. Mueva breach_at, o dibuje la línea más larga.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/levees.py" />
      <source>its breach begins after the run has ended.</source>
      <translation>su brecha empieza después de terminar la simulación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/levees.py" />
      <source>{a} runs onto the border at {0} cell sides, the first at ({1}, {2}), and the water of {3} passes it there. Draw it at least one cell inside the domain.</source>
      <translation>{a} llega al borde en {0} lados de celda, el primero en ({1}, {2}), y el agua de {3} lo rodea por allí. Dibújelo al menos una celda dentro del dominio.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/memory.py" />
      <source>{0} x {1} cells need about {2} GB of memory, and {3} GB is available</source>
      <translation>{0} x {1} celdas necesitan unos {2} GB de memoria, y hay {3} GB disponibles</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/memory.py" />
      <source>Set cell_size = {0} or more, or give a smaller area.</source>
      <translation>Fije cell_size = {0} o más, o indique un área menor.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/memory.py" />
      <source>Set cell_size = {0} or more with no downsampling, or give a smaller area.</source>
      <translation>Fije cell_size = {0} o más sin reducción de resolución, o indique un área menor.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/observations.py" />
      <source>there is no depth or level for it to limit</source>
      <translation>no hay calado ni nivel que limitar</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/observations.py" />
      <source>Add one, or remove it.</source>
      <translation>Añada uno o quítela.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/observations.py" />
      <source>SAR at the start</source>
      <translation>SAR del inicio</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/observations.py" />
      <source>initial.{0} wets no cell, so the run starts dry.</source>
      <translation>initial.{0} no moja ninguna celda, así que la simulación empieza en seco.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/observations.py" />
      <source>SAR to check against</source>
      <translation>SAR de comprobación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/observations.py" />
      <source>{0} states no unit and was read as metres, though the DEM's CRS is not.</source>
      <translation>{0} no indica unidad y se leyó en metros, aunque el SRC del MDE no lo está.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/observations.py" />
      <source>it does not overlap the domain</source>
      <translation>no se superpone con el dominio</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/observations.py" />
      <source>its values run from {0} to {1} m, which are not depths</source>
      <translation>sus valores van de {0} a {1} m, y no son calados</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/observations.py" />
      <source>Give depths in metres, and declare its nodata value.</source>
      <translation>Indique calados en metros y declare su valor sin datos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/observations.py" />
      <source>Depth from the flood outline</source>
      <translation>Calado a partir del contorno</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/observations.py" />
      <source>The flood at the start is {0} larger than its outline, which leaves out holes and banks that lie below the water beside them. If a levee keeps any of them dry, add it.</source>
      <translation>La inundación inicial es un {0} mayor que su contorno, que omite huecos y orillas situados por debajo del agua contigua. Si un dique mantiene seco alguno de ellos, añádalo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/observations.py" />
      <source>Along {0} of its shoreline, the flood at the start stands over {1} m above dry ground. It spreads there like a dam break, so speed and hazard nearby are overstated. Check whether the outline misses flood there, or the DEM a levee.</source>
      <translation>En el {0} de su orilla, la inundación inicial está más de {1} m por encima de terreno seco. Allí se extiende como una rotura de presa, por lo que la velocidad y la peligrosidad cercanas se sobrestiman. Compruebe si allí el contorno omite inundación, o el MDE un dique.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/observations.py" />
      <source>Change detection needs scenes from before and after.</source>
      <translation>La detección de cambios necesita escenas de antes y de después.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/outputs.py" />
      <source>Marks outside the domain were not scored: {0}.</source>
      <translation>No se evaluaron las marcas situadas fuera del dominio: {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/outputs.py" />
      <source>The outline is extent.geojson: for extent.gpkg, install GDAL's Python bindings.</source>
      <translation>El contorno es extent.geojson: para obtener extent.gpkg, instale los enlaces de GDAL para Python.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/period.py" />
      <source>No duration was given, so {0} was simulated, to the end of the series.</source>
      <translation>No se indicó duración, así que se simuló durante {0}, hasta el final de la serie.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/period.py" />
      <source>No duration was given, so {0} was simulated.</source>
      <translation>No se indicó duración, así que se simuló durante {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/period.py" />
      <source>it applies only to a series</source>
      <translation>solo se aplica a una serie</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/period.py" />
      <source>Give the number in m3/s or m.</source>
      <translation>Indique el número en m3/s o m.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/period.py" />
      <source>it holds a negative discharge, {0} m3/s</source>
      <translation>contiene un caudal negativo, {0} m3/s</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/period.py" />
      <source>Blank the values that are missing; use a pump to take water out.</source>
      <translation>Deje vacíos los valores que falten; use una bomba para extraer agua.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/period.py" />
      <source>it has dates, but the run has no start</source>
      <translation>tiene fechas, pero la simulación no tiene inicio</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/period.py" />
      <source>Set start at the top of the scenario.</source>
      <translation>Fije start al principio del escenario.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/period.py" />
      <source>fewer than two of its readings, from {0} to {1}, fall in the run, from {2} to {3}</source>
      <translation>menos de dos de sus lecturas, de {0} a {1}, caen dentro de la simulación, de {2} a {3}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/period.py" />
      <source>Check start, duration and the time zone.</source>
      <translation>Revise el inicio, la duración y la zona horaria.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/period.py" />
      <source>No start is given, so the run starts with {0}: {1}.</source>
      <translation>No se indicó inicio, así que la simulación empieza con {0}: {1}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/period.py" />
      <source>it covers {0} to {1}, but the run is from {2} to {3}</source>
      <translation>abarca de {0} a {1}, pero la simulación va de {2} a {3}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/period.py" />
      <source>Extend it, change start or duration, or set hold_ends = true to keep its first and last values.</source>
      <translation>Amplíe la serie, cambie el inicio o la duración, o fije hold_ends = true para mantener su primer y su último valor.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/period.py" />
      <source>{a}. Its first and last values are held beyond that.</source>
      <translation>{a}. Fuera de ahí se mantienen su primer y su último valor.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/preflight/work.py" />
      <source>Nothing in the scenario brings water</source>
      <translation>Nada en el escenario aporta agua</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/preflight/work.py" />
      <source>It has no CRS, so its coordinates are read as metres, and other layers are not reprojected onto it</source>
      <translation>No tiene SRC, así que sus coordenadas se leen como metros y las demás capas no se reproyectan sobre él</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/preflight/work.py" />
      <source>If that is wrong, choose its CRS.</source>
      <translation>Si no es correcto, elija su SRC.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/preparation.py" />
      <source>Add it at the top of the scenario, as in duration = "6 h".</source>
      <translation>Añádala al principio del escenario, como en duration = "6 h".</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/preparation.py" />
      <source>Reading the terrain</source>
      <translation>Leyendo el terreno</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/preparation.py" />
      <source>Nothing in the scenario brings water: add rain, an inflow, a level or initial water.</source>
      <translation>Nada en el escenario aporta agua: añada lluvia, un aporte, un nivel o agua inicial.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/preparation.py" />
      <source>it asks for over {0} outputs</source>
      <translation>pide más de {0} salidas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/preparation.py" />
      <source>Use "{0}" or longer.</source>
      <translation>Use "{0}" o más.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/preparation.py" />
      <source>two sections, culverts or pumps have this name</source>
      <translation>dos secciones, alcantarillas o bombas tienen este nombre</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/preparation.py" />
      <source>Give each a name of its own.</source>
      <translation>Dé a cada una su propio nombre.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/recording.py" />
      <source>Restoring the results so far</source>
      <translation>Restaurando los resultados anteriores</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/records.py" />
      <source>depths count from the ground</source>
      <translation>los calados se miden desde el terreno</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/records.py" />
      <source>Remove it, or use observed_level.</source>
      <translation>Quítelo o use observed_level.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/records.py" />
      <source>its observed levels run from {0} to {1} m, but the ground there is at {2} m. Check its place, and set gauge_zero if the datums differ.</source>
      <translation>sus niveles observados van de {0} a {1} m, pero allí el terreno está a {2} m. Revise su ubicación y fije gauge_zero si los datums difieren.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/records.py" />
      <source>several columns may hold depth</source>
      <translation>varias columnas pueden contener el calado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/reopen/work.py" />
      <source>it holds no finished run</source>
      <translation>no contiene ninguna simulación terminada</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/site.py" />
      <source>x {0} to {1} and y {2} to {3} ({4})</source>
      <translation>x de {0} a {1} e y de {2} a {3} ({4})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/site.py" />
      <source>Check its coordinates, and that the DEM has values there. The DEM spans {a}.</source>
      <translation>Revise sus coordenadas y que el MDE tenga valores allí. El MDE abarca {a}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/site.py" />
      <source>it selects no cell: it is outside the domain, or too small for the cells</source>
      <translation>no selecciona ninguna celda: está fuera del dominio, o es demasiado pequeño para las celdas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/site.py" />
      <source>it holds no feature for {a}</source>
      <translation>no contiene ningún objeto para {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/site.py" />
      <source>Draw one, and save the layer.</source>
      <translation>Dibuje uno y guarde la capa.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/site.py" />
      <source>another has the same name</source>
      <translation>hay otro con el mismo nombre</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/site.py" />
      <source>it has no {0}</source>
      <translation>no tiene {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/site.py" />
      <source>Add it, or give each polygon a field named {0}.</source>
      <translation>Añádalo, o dé a cada polígono un campo llamado {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/site.py" />
      <source>{0} of its {1} polygons select no cell ({2}).</source>
      <translation>{0} de sus {1} polígonos no seleccionan ninguna celda ({2}).</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/site.py" />
      <source>{a} feature {0} part {1}</source>
      <translation>{a} objeto {0} parte {1}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/site.py" />
      <source>{a} feature {0}</source>
      <translation>{a} objeto {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/site.py" />
      <source>{a} feature {0} part {1} ({2})</source>
      <translation>{a} objeto {0} parte {1} ({2})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/site.py" />
      <source>{a} feature {0} ({1})</source>
      <translation>{a} objeto {0} ({1})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/site.py" />
      <source>it has no {a}</source>
      <translation>no tiene {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/site.py" />
      <source>Add it.</source>
      <translation>Añádalo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/site.py" />
      <source>Add one of them.</source>
      <translation>Añada uno de ellos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/stored.py" />
      <source>Choose a folder that a forecast wrote, or run the forecast again.</source>
      <translation>Elija una carpeta escrita por un pronóstico, o repita el pronóstico.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/stored.py" />
      <source>{0} and {1} are not of the same run</source>
      <translation>{0} y {1} no son de la misma simulación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/structures.py" />
      <source>both its ends are in one cell</source>
      <translation>sus dos extremos están en la misma celda</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/structures.py" />
      <source>Move them apart, or use smaller cells.</source>
      <translation>Sepárelos o use celdas menores.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/structures.py" />
      <source>it has no outlet</source>
      <translation>no tiene salida</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/structures.py" />
      <source>Add it, or draw the culvert as a line.</source>
      <translation>Añádala, o dibuje la alcantarilla como una línea.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/structures.py" />
      <source>{a} lies wholly below the ground at one end, which is at {0} m.</source>
      <translation>{a} queda por completo bajo el terreno en un extremo, que está a {0} m.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/surface.py" />
      <source>{0} is 0 on {1} % of the domain, where water flows with no friction. If 0 means no data, declare it so.</source>
      <translation>{0} vale 0 en el {1} % del dominio, donde el agua fluye sin rozamiento. Si 0 significa sin datos, declárelo así.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/surface.py" />
      <source>it has classes or a table, but no land_cover</source>
      <translation>tiene clases o una tabla, pero no land_cover</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/surface.py" />
      <source>Add the land-cover raster.</source>
      <translation>Añada el ráster de cobertura del suelo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/surface.py" />
      <source>Green-Ampt needs all of: {0}.</source>
      <translation>Green-Ampt necesita todos estos valores: {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/surface.py" />
      <source>[losses] has {a}: the infiltration of each adds to the other's.</source>
      <translation>[losses] tiene {a}: sus infiltraciones se suman.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/surface.py" />
      <source>its values run from {0} to {1}, but {2} runs from {3} to {4}</source>
      <translation>sus valores van de {0} a {1}, pero {2} va de {3} a {4}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/surface.py" />
      <source>Check its unit, and that its nodata is declared.</source>
      <translation>Revise su unidad y que su valor sin datos esté declarado.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/surface.py" />
      <source>{0} has no value on {1} % of the domain, where {2} is used.</source>
      <translation>{0} no tiene valor en el {1} % del dominio, donde se usa {2}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/run/work.py" />
      <source>geopins.reset_depths were not used, since the scheme is {0}.</source>
      <translation>No se usó geopins.reset_depths, pues el esquema es {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/maps.py" />
      <source>it observes no cell that {0} does</source>
      <translation>no observa ninguna de las celdas que observa {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/maps.py" />
      <source>Use maps of the same area.</source>
      <translation>Use mapas de la misma área.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/maps.py" />
      <source>{0} × {1} cells, {2}</source>
      <translation>{0} × {1} celdas, {2}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/maps.py" />
      <source>In short</source>
      <translation>En resumen</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/maps.py" />
      <source>{0} against {1}</source>
      <translation>{0} frente a {1}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/maps.py" />
      <source>neither layer holds a polygon</source>
      <translation>ninguna de las capas contiene polígonos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/maps.py" />
      <source>Choose layers with flood outlines.</source>
      <translation>Elija capas con contornos de inundación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/maps.py" />
      <source>Both maps are polygons, so dry land is counted in the box around them. Kappa and accuracy depend on it.</source>
      <translation>Ambos mapas son polígonos, así que el terreno seco se cuenta en el rectángulo que los rodea. Kappa y la exactitud dependen de él.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/maps.py" />
      <source>Neither map is flooded above {0} m where both observe, so CSI is undefined.</source>
      <translation>Ningún mapa supera {0} m de inundación donde ambos observan, así que el CSI no está definido.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/maps.py" />
      <source>One map has next to no dry cells, so extent scores mean little. If it stores dry land as nodata, set nodata_is_dry.</source>
      <translation>Un mapa casi no tiene celdas secas, así que las métricas de extensión significan poco. Si guarda el terreno seco como sin datos, active nodata_is_dry.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/maps.py" />
      <source>Only {0} of the prediction was scored: the reference observes no more.</source>
      <translation>Solo se evaluó el {0} de la predicción: la referencia no observa más.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/series.py" />
      <source>Reading the series</source>
      <translation>Leyendo las series</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/series.py" />
      <source>one series has dates and the other elapsed times</source>
      <translation>una serie tiene fechas y la otra tiempos transcurridos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/series.py" />
      <source>Set start to the moment from which the elapsed times count.</source>
      <translation>Fije start en el momento desde el que se cuentan los tiempos transcurridos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/series.py" />
      <source>fewer than two of its times fall in the period of {0}</source>
      <translation>menos de dos de sus instantes caen en el periodo de {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/series.py" />
      <source>Use series of the same period, and check their time zones.</source>
      <translation>Use series del mismo periodo y revise sus zonas horarias.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/series.py" />
      <source>{0} of the reference's {1} times fall in the prediction.</source>
      <translation>{0} de los {1} instantes de la referencia caen dentro de la predicción.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/series.py" />
      <source>The reference is constant, so NSE and KGE are undefined.</source>
      <translation>La referencia es constante, así que NSE y KGE no están definidos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/series.py" />
      <source>For levels, KGE and the peak error in percent depend on the datum.</source>
      <translation>Con niveles, KGE y el error porcentual del pico dependen del datum.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/series.py" />
      <source>one series is a discharge and the other a level</source>
      <translation>una serie es un caudal y la otra un nivel</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/series.py" />
      <source>Compare like with like.</source>
      <translation>Compare magnitudes iguales.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/work.py" />
      <source>it cannot be compared with {0}, as one is a map and the other a time series</source>
      <translation>no se puede comparar con {0}, pues uno es un mapa y el otro una serie temporal</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/score/work.py" />
      <source>Give two maps or two series.</source>
      <translation>Indique dos mapas o dos series.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/question.py" />
      <source>the place stays dry in this scenario</source>
      <translation>el lugar permanece seco en este escenario</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/question.py" />
      <source>the place is dry at the end of this scenario</source>
      <translation>el lugar está seco al final de este escenario</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/question.py" />
      <source>Choose a place that floods, or a larger or longer flood.</source>
      <translation>Elija un lugar que se inunde, o una inundación mayor o más larga.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/question.py" />
      <source>it has no depth at the place</source>
      <translation>no tiene calado en ese lugar</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/work.py" />
      <source>both a point and an area of interest are given</source>
      <translation>se indicaron a la vez un punto y un área de interés</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/work.py" />
      <source>no place is given</source>
      <translation>no se indicó ningún lugar</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/work.py" />
      <source>Give a point or an area of interest, or a depth to compare with.</source>
      <translation>Indique un punto o un área de interés, o un calado de comparación.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/work.py" />
      <source>Change in the level per metre that a cell is raised</source>
      <translation>Cambio del nivel por cada metro que se eleva una celda</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/work.py" />
      <source>Change in the misfit per metre that a cell is raised</source>
      <translation>Cambio del desajuste por cada metro que se eleva una celda</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/work.py" />
      <source>Change in the level if a cell is 10 % rougher</source>
      <translation>Cambio del nivel si una celda es un 10 % más rugosa</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/work.py" />
      <source>Change in the misfit if a cell is 10 % rougher</source>
      <translation>Cambio del desajuste si una celda es un 10 % más rugosa</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/work.py" />
      <source>not confirmed</source>
      <translation>sin confirmar</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/work.py" />
      <source>No small change of the ground has any effect on this place, so the map is empty.</source>
      <translation>Ningún cambio pequeño del terreno afecta a este lugar, así que el mapa está vacío.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sensitivity/work.py" />
      <source>Running the solver with the strongest spot changed gave an effect of {0} m, where the map gives {1} m. The flow is unsteady or the effect very small, so do not rely on this map. Try a larger area of interest, or a smaller solver.step_factor.</source>
      <translation>Al simular con el lugar más influyente modificado, el efecto fue de {0} m, mientras que el mapa da {1} m. El flujo es inestable o el efecto muy pequeño, así que no confíe en este mapa. Pruebe con un área de interés mayor o un solver.step_factor menor.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/storm/work.py" />
      <source>the hyetograph is a CSV file</source>
      <translation>el hietograma es un archivo CSV</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/storm/work.py" />
      <source>End its name with .csv.</source>
      <translation>Termine su nombre en .csv.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/storm/work.py" />
      <source>{0} mm in {1}, {2}</source>
      <translation>{0} mm en {1}, {2}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/rows.py" />
      <source>Its folder still holds an earlier run.</source>
      <translation>Su carpeta aún contiene una simulación anterior.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/variations.py" />
      <source>Head the columns with name and scenario keys, as in: name,rain.depth,levee[1].crest</source>
      <translation>Encabece las columnas con name y claves del escenario, como en: name,rain.depth,levee[1].crest</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/variations.py" />
      <source>it has no column to vary</source>
      <translation>no tiene ninguna columna que variar</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/variations.py" />
      <source>the name {0} is empty, or too like another</source>
      <translation>el nombre {0} está vacío o se parece demasiado a otro</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/variations.py" />
      <source>Give each row its own.</source>
      <translation>Dé a cada fila el suyo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/variations.py" />
      <source>it needs a header and from 1 to {0} rows</source>
      <translation>necesita un encabezado y de 1 a {0} filas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/variations.py" />
      <source>Put a cell that holds commas in quotes, or separate the columns with semicolons.</source>
      <translation>Ponga entre comillas las celdas con comas, o separe las columnas con punto y coma.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/variations.py" />
      <source>Keep one.</source>
      <translation>Conserve una.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/variations.py" />
      <source>{a} is not a key of a scenario</source>
      <translation>{a} no es una clave de escenario</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/variations.py" />
      <source>{a} numbers {0}, of which there is one</source>
      <translation>{a} numera {0}, de lo que solo hay uno</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/variations.py" />
      <source>Write it as in a scenario file: true, [x, y] or { key = value }.</source>
      <translation>Escríbalo como en un archivo de escenario: true, [x, y] o { key = value }.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/variations.py" />
      <source>{0} in {a} cannot be read</source>
      <translation>{0} en {a} no se puede leer</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/variations.py" />
      <source>the scenario has {0} of {1}</source>
      <translation>el escenario tiene {0} de {1}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/variations.py" />
      <source>Count them from 1, in the scenario's order.</source>
      <translation>Cuéntelos desde 1, en el orden del escenario.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/work.py" />
      <source>GeoPINS does not run on a cluster</source>
      <translation>GeoPINS no funciona en un clúster</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/work.py" />
      <source>Leave it out, or use another scheme.</source>
      <translation>Omítalo o use otro esquema.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/work.py" />
      <source>Every row failed. {0}: {a}</source>
      <translation>Fallaron todas las filas. {0}: {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/work.py" />
      <source>{0} of {1} rows not converged</source>
      <translation>{0} de {1} filas sin converger</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/work.py" />
      <source>Row {0}</source>
      <translation>Fila {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/work.py" />
      <source>one of the outputs has this name</source>
      <translation>una de las salidas tiene este nombre</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/work.py" />
      <source>Rename the row.</source>
      <translation>Cambie el nombre de la fila.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/work.py" />
      <source>Row {0}: {a}</source>
      <translation>Fila {0}: {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/work.py" />
      <source>Row {0} failed: {a}</source>
      <translation>La fila {0} falló: {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/work.py" />
      <source>{0} more rows failed. {1} has the causes.</source>
      <translation>{0} filas más fallaron. Las causas están en {1}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/work.py" />
      <source>The sweep</source>
      <translation>El barrido</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/work.py" />
      <source>Run the sweep again in an empty folder.</source>
      <translation>Vuelva a ejecutar el barrido en una carpeta vacía.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/work.py" />
      <source>{0} rows here came from an earlier solver, whose river levels were too high. They were run anew, so that the sweep does not mix two solvers.</source>
      <translation>{0} filas de esta carpeta procedían de un simulador anterior, cuyos niveles en los ríos eran demasiado altos. Se simularon de nuevo, para que el barrido no mezcle dos simuladores.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/work.py" />
      <source>Comparing the rows</source>
      <translation>Comparando las filas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/work.py" />
      <source>Change in maximum water depth from {0}</source>
      <translation>Cambio del calado máximo respecto a {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/work.py" />
      <source>are on another grid than the first</source>
      <translation>están en una cuadrícula distinta de la primera</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/work.py" />
      <source>lack the first, which failed</source>
      <translation>carecen de la primera, que falló</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/sweep/work.py" />
      <source>These rows {a}, so they have no map of change: {0}.</source>
      <translation>Estas filas {a}, así que no tienen mapa de cambios: {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/tasks.py" />
      <source>What was finished is kept: run the same command again to go on.</source>
      <translation>Lo terminado se conserva: repita la misma ejecución para continuar.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/tasks.py" />
      <source>{0} of {1} {a} done.</source>
      <translation>{0} de {1} {a}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/tasks.py" />
      <source>The machine ran out of memory.</source>
      <translation>El equipo se quedó sin memoria.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/tasks.py" />
      <source>Threads on the cluster: {0}</source>
      <translation>Hilos en el clúster: {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/tasks.py" />
      <source>Waiting for a worker at {0}</source>
      <translation>Esperando un nodo de trabajo en {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/tasks.py" />
      <source>The connection to the scheduler {0} was lost.</source>
      <translation>Se perdió la conexión con el planificador {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/tasks.py" />
      <source>Install FloodCast {0} with the client's packages on the scheduler and every worker.</source>
      <translation>Instale FloodCast {0} con los paquetes del cliente en el planificador y en cada nodo de trabajo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/tasks.py" />
      <source>{0} cannot run the tasks ({a})</source>
      <translation>{0} no puede ejecutar las tareas ({a})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/tasks.py" />
      <source>Each worker that tried it died, which is most often for want of memory.</source>
      <translation>Todos los nodos que lo intentaron se cayeron, lo que suele deberse a falta de memoria.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/tasks.py" />
      <source>a worker has FloodCast {0}, and this is {1}</source>
      <translation>un nodo de trabajo tiene FloodCast {0}, y esta es la versión {1}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/tasks.py" />
      <source>Install the same version everywhere, so that all give the same results.</source>
      <translation>Instale la misma versión en todas partes, para que todos den los mismos resultados.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/tasks.py" />
      <source>The scheduler withdrew it.</source>
      <translation>El planificador lo retiró.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/tasks.py" />
      <source>Write it as tcp://host:8786 or tls://host:8786, or write local.</source>
      <translation>Use la forma tcp://host:8786 o tls://host:8786, o escriba local.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/tasks.py" />
      <source>{0} is not an address</source>
      <translation>{0} no es una dirección</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/tasks.py" />
      <source>Connecting to {0}</source>
      <translation>Conectando con {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/tasks.py" />
      <source>dask.distributed does not load ({0})</source>
      <translation>dask.distributed no se carga ({0})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/tasks.py" />
      <source>Install it again.</source>
      <translation>Vuelva a instalarlo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/tasks.py" />
      <source>{0} cannot be reached ({1})</source>
      <translation>{0} no está accesible ({1})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/tasks.py" />
      <source>Check that the scheduler runs there, and the firewall and any TLS settings. Or do without it.</source>
      <translation>Compruebe que el planificador se ejecuta allí, y revise el cortafuegos y la configuración TLS. O prescinda de él.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/models.py" />
      <source>Copy the model file again, or train it anew.</source>
      <translation>Vuelva a copiar el archivo del modelo o entrénelo de nuevo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/models.py" />
      <source>its card cannot be read ({0})</source>
      <translation>no se puede leer su ficha ({0})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/models.py" />
      <source>this version has no architecture {0}</source>
      <translation>esta versión no tiene la arquitectura {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/models.py" />
      <source>it does not describe this version's {0} ({1})</source>
      <translation>no describe el {0} de esta versión ({1})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/models.py" />
      <source>its weights do not fit this version's {0}</source>
      <translation>sus pesos no corresponden al {0} de esta versión</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/session.py" />
      <source>Train without --resume to start from the beginning.</source>
      <translation>Entrene sin reanudar (--resume) para empezar desde el principio.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/session.py" />
      <source>The model learns the same fault. Make the library again in an empty folder, and train on that.</source>
      <translation>El modelo aprende el mismo defecto. Vuelva a crear la biblioteca en una carpeta vacía, y entrene con ella.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/session.py" />
      <source>A model that is fine-tuned from it may keep that fault. Train without a base.</source>
      <translation>Un modelo afinado a partir de él puede conservar ese defecto. Entrene sin modelo base.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/session.py" />
      <source>a model cannot be written under this name</source>
      <translation>no se puede escribir un modelo con este nombre</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/session.py" />
      <source>Give a name such as model.safetensors.</source>
      <translation>Indique un nombre como model.safetensors.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/session.py" />
      <source>There was no checkpoint to resume from, so training started from the beginning.</source>
      <translation>No había punto de control desde el que reanudar, así que el entrenamiento empezó desde el principio.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/session.py" />
      <source>The checkpoint of a stopped training was discarded, since resume was not asked for.</source>
      <translation>Se descartó el punto de control de un entrenamiento detenido, pues no se pidió reanudar.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/session.py" />
      <source>libraries and settings</source>
      <translation>bibliotecas y opciones</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/session.py" />
      <source>The scores rest on {0} of the events. A library of 17 or more tests on 3.</source>
      <translation>Las métricas se basan en {0} de los eventos. Una biblioteca de 17 o más se prueba con 3.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/session.py" />
      <source>{0} has no variant {1}</source>
      <translation>{0} no tiene la variante {1}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/session.py" />
      <source>{0} learns a single site</source>
      <translation>{0} aprende un solo sitio</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/session.py" />
      <source>Give one library.</source>
      <translation>Indique una sola biblioteca.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/session.py" />
      <source>it has no {0} event yet</source>
      <translation>aún no tiene ningún evento de tipo {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/session.py" />
      <source>Run the library command again to complete it.</source>
      <translation>Vuelva a crear la biblioteca (library) para completarla.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/session.py" />
      <source>the first library</source>
      <translation>la primera biblioteca</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/session.py" />
      <source>The model {0}</source>
      <translation>El modelo {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/session.py" />
      <source>its frames are {0} apart, and those of {a} {1}</source>
      <translation>sus instantes distan {0}, y los que usa {a}, {1}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/session.py" />
      <source>Make the library with --interval "{0}".</source>
      <translation>Cree la biblioteca con --interval "{0}".</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/session.py" />
      <source>it holds a {0} model</source>
      <translation>contiene un modelo {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/session.py" />
      <source>Train {0} to fine-tune it.</source>
      <translation>Entrene {0} para afinarlo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/session.py" />
      <source>the model</source>
      <translation>el modelo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/session.py" />
      <source>it is tied to another site: {a}</source>
      <translation>está ligado a otro sitio: {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/session.py" />
      <source>Train without a base.</source>
      <translation>Entrene sin modelo de partida.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/session.py" />
      <source>Preparing the network</source>
      <translation>Preparando la red</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/session.py" />
      <source>training checkpoint</source>
      <translation>punto de control del entrenamiento</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/jobs/train/session.py" />
      <source>it belongs to other libraries or settings</source>
      <translation>pertenece a otras bibliotecas u otros ajustes</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/calibration/constraints.py" />
      <source>trades off</source>
      <translation>se compensa</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/calibration/constraints.py" />
      <source>at a bound</source>
      <translation>en un límite</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/calibration/constraints.py" />
      <source>not judged</source>
      <translation>sin juzgar</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/calibration/constraints.py" />
      <source>its effect on the observations is small beside their errors</source>
      <translation>su efecto en las observaciones es pequeño frente a los errores de estas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/calibration/constraints.py" />
      <source>a change in it can be made up for by {0}</source>
      <translation>un cambio en él puede compensarse con {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/calibration/constraints.py" />
      <source>it ran into its bound, and is probably making up for another error</source>
      <translation>llegó a su límite, y probablemente compensa otro error</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/calibration/constraints.py" />
      <source>the search stopped before it was varied</source>
      <translation>la búsqueda se detuvo antes de variarlo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/calibration/gradients.py" />
      <source>the full scheme</source>
      <translation>el esquema full</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/calibration/gradients.py" />
      <source>culverts or pumps</source>
      <translation>alcantarillas ni bombas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/calibration/gradients.py" />
      <source>Green-Ampt losses</source>
      <translation>pérdidas de Green-Ampt</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/calibration/gradients.py" />
      <source>a fitted curve number</source>
      <translation>un número de curva ajustado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/calibration/gradients.py" />
      <source>observed discharges</source>
      <translation>caudales observados</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/calibration/search.py" />
      <source>with a first guess at the loss</source>
      <translation>con una primera estimación de la pérdida</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/calibration/search.py" />
      <source>varying {0}</source>
      <translation>variando {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/calibration/search.py" />
      <source>Tracing the misfit back</source>
      <translation>Rastreando el desajuste</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/calibration/search.py" />
      <source>trying better values</source>
      <translation>probando valores mejores</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/calibration/search.py" />
      <source>Run {0}: {a}</source>
      <translation>Simulación {0}: {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/calibration/search.py" />
      <source>Misfit (m)</source>
      <translation>Desajuste (m)</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/downsampling/floods.py" />
      <source>Steady inflows at the edges and inside, and rain, from a dry start. Final depths are compared.</source>
      <translation>Aportes constantes en los bordes y en el interior, y lluvia, partiendo de terreno seco. Se comparan los calados finales.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/downsampling/floods.py" />
      <source>the fewest runs that could do on this DEM take {0} min or more</source>
      <translation>las simulaciones mínimas necesarias en este MDE tardan {0} min o más</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/downsampling/floods.py" />
      <source>Give a longer one, a larger factor or a part of the DEM; or use the method learned, uncompared.</source>
      <translation>Indique más tiempo, un factor mayor o una parte del MDE; o use el método learned sin comparar.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/downsampling/floods.py" />
      <source>Timing the solver</source>
      <translation>Cronometrando el simulador</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/downsampling/floods.py" />
      <source>Running flood {0} on the finer grid</source>
      <translation>Simulando la inundación {0} en la cuadrícula más fina</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/downsampling/floods.py" />
      <source>Scoring the coarse DEMs</source>
      <translation>Evaluando los MDE gruesos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/downsampling/networks.py" />
      <source>Correcting the block means</source>
      <translation>Corrigiendo las medias por bloques</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/earlier_sites.py" />
      <source>inflow places</source>
      <translation>lugares de aporte</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/evaluation.py" />
      <source>Scoring on {0}</source>
      <translation>Evaluando con {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/evaluation.py" />
      <source>The forecast of {0} is not finite. Train again with another seed.</source>
      <translation>El pronóstico de {0} no es finito. Vuelva a entrenar con otra semilla.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/geopins/flood/marching.py" />
      <source>Estimated mean depth error (m)</source>
      <translation>Error medio estimado del calado (m)</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/geopins/flood/marching.py" />
      <source>Window {0} of {1}</source>
      <translation>Ventana {0} de {1}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/geopins/flood/report.py" />
      <source>{0} of {1} GeoPINS windows did not converge ({2}), so the maps are unreliable from {3} on. Give it more time or updates, use larger cells, or run the solver.</source>
      <translation>{0} de {1} ventanas de GeoPINS no convergieron ({2}), así que los mapas no son fiables a partir de {3}. Dele más tiempo o actualizaciones, use celdas mayores o ejecute el simulador.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/geopins/flood/report.py" />
      <source>Observed depths reset this run from {0} on, so its maps and scores are not those of a free forecast. The water that they added or removed, {1} m3 in all, counts as inflow or outflow.</source>
      <translation>Los calados observados restablecen esta simulación a partir de {0}, así que sus mapas y métricas no son los de un pronóstico libre. El agua que añadieron o quitaron, {1} m3 en total, cuenta como entrada o salida.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/geopins/geometry.py" />
      <source>its map to a rectangle folds over</source>
      <translation>su transformación a un rectángulo se pliega</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/geopins/geometry.py" />
      <source>Smooth its sides, or move its corners.</source>
      <translation>Suavice sus lados o mueva sus vértices.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/geopins/geometry.py" />
      <source>Give opposite sides as many points, in the same direction.</source>
      <translation>Dé a los lados opuestos el mismo número de puntos, en el mismo sentido.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/geopins/geometry.py" />
      <source>its four sides do not close</source>
      <translation>sus cuatro lados no cierran</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/geopins/geometry.py" />
      <source>its map to a rectangle does not settle</source>
      <translation>su transformación a un rectángulo no converge</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/outcome.py" />
      <source>The forecast holds up to {0} m3 more water than had arrived, of {1} m3 in all. Check it against the solver.</source>
      <translation>El pronóstico contiene hasta {0} m3 más de agua de la que había llegado, de {1} m3 en total. Compruébelo con el simulador.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/parallel.py" />
      <source>Start one process for each CUDA GPU, or use the cpu device.</source>
      <translation>Inicie un proceso por cada GPU CUDA, o use el dispositivo cpu.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/parallel.py" />
      <source>there is no {0} device for each process</source>
      <translation>no hay un dispositivo {0} para cada proceso</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/parallel.py" />
      <source>Give every machine the same command and files, the checkpoint too if you resume.</source>
      <translation>Dé a todos los equipos la misma orden y los mismos archivos, incluido el punto de control si reanuda.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/parallel.py" />
      <source>they differ between the processes of this training</source>
      <translation>difieren entre los procesos de este entrenamiento</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/parallel.py" />
      <source>Another process of this training has stopped. Resume it from its last checkpoint.</source>
      <translation>Otro proceso de este entrenamiento se ha detenido. Reanúdelo desde su último punto de control.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/surrogates/latent/inputs.py" />
      <source>Finding the cells that flood</source>
      <translation>Buscando las celdas que se inundan</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/surrogates/latent/inputs.py" />
      <source>no training event is deeper than {0} m anywhere</source>
      <translation>ningún evento de entrenamiento supera {0} m de calado en ningún lugar</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/surrogates/latent/inputs.py" />
      <source>Build a library with more rain or inflow.</source>
      <translation>Cree una biblioteca con más lluvia o aporte.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/surrogates/latent/inputs.py" />
      <source>point {0}</source>
      <translation>punto {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/surrogates/latent/inputs.py" />
      <source>it is outside the domain</source>
      <translation>está fuera del dominio</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/surrogates/latent/inputs.py" />
      <source>Give coordinates in the model's CRS.</source>
      <translation>Indique coordenadas en el SRC del modelo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/surrogates/latent/model.py" />
      <source>there are {0} x and {1} y</source>
      <translation>hay {0} valores de x y {1} de y</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/surrogates/latent/model.py" />
      <source>Give one x and one y a point.</source>
      <translation>Indique una x y una y por punto.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/surrogates/patchwise.py" />
      <source>its events have {0} steps, and the model forecasts {1}</source>
      <translation>sus eventos tienen {0} pasos, y el modelo pronostica {1}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/surrogates/patchwise.py" />
      <source>Build the library from a longer scenario.</source>
      <translation>Cree la biblioteca con un escenario más largo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/surrogates/patchwise.py" />
      <source>a water level at its edges changes, and FNO, U-Net and PeFNN do not see such levels</source>
      <translation>un nivel de agua de sus bordes cambia, y FNO, U-Net y PeFNN no ven esos niveles</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/surrogates/patchwise.py" />
      <source>Train cldnet on it.</source>
      <translation>Entrene cldnet con ella.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/training.py" />
      <source>torch cannot use {0} here</source>
      <translation>torch no puede usar {0} aquí</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/training.py" />
      <source>Use cpu, or install torch for it.</source>
      <translation>Use cpu, o instale torch para ese dispositivo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/training.py" />
      <source>Training loss</source>
      <translation>Pérdida de entrenamiento</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/training.py" />
      <source>Validation error</source>
      <translation>Error de validación</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/training.py" />
      <source>Training gave no finite validation error. Try another seed, or the compact preset.</source>
      <translation>El entrenamiento no dio un error de validación finito. Pruebe con otra semilla o con la configuración compact.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/training.py" />
      <source>time budget</source>
      <translation>tiempo máximo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/training.py" />
      <source>no further gain</source>
      <translation>sin más mejora</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/training.py" />
      <source>Training: step {0}</source>
      <translation>Entrenando: paso {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/training.py" />
      <source>The loss stopped being finite at step {0}. Try another seed.</source>
      <translation>La pérdida dejó de ser finita en el paso {0}. Pruebe con otra semilla.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>Run the solver, or build a library from this scenario and train on it.</source>
      <translation>Ejecute el simulador, o cree una biblioteca con este escenario y entrene con ella.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>Its forecasts have the same fault. Run the solver, or train a new model on a new library.</source>
      <translation>Sus pronósticos tienen el mismo defecto. Ejecute el simulador, o entrene un modelo nuevo con una biblioteca nueva.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>cell size</source>
      <translation>tamaño de celda</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>mean Manning's n</source>
      <translation>n de Manning media</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>greatest depth</source>
      <translation>mayor calado</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>total rain</source>
      <translation>lluvia total</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>peak rain intensity</source>
      <translation>intensidad máxima de lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>length of the storm</source>
      <translation>duración de la tormenta</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>time to the middle of the storm</source>
      <translation>tiempo hasta la mitad de la tormenta</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>ratio of local to mean rain</source>
      <translation>razón entre lluvia local y media</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>largest inflow</source>
      <translation>mayor aporte</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>peak of inflow</source>
      <translation>pico del aporte</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>volume of inflow</source>
      <translation>volumen del aporte</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>lowest level at boundary</source>
      <translation>nivel mínimo en la frontera</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>highest level at boundary</source>
      <translation>nivel máximo en la frontera</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>mean level at boundary</source>
      <translation>nivel medio en la frontera</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>time of high water at boundary</source>
      <translation>momento del nivel máximo en la frontera</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>a {0} model takes no inflows</source>
      <translation>un modelo {0} no admite aportes</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>Run the solver, or use cldnet.</source>
      <translation>Ejecute el simulador o use cldnet.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>{0} x {1} cells of {2} m</source>
      <translation>{0} x {1} celdas de {2} m</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>the model knows only the terrain that it was trained on ({a})</source>
      <translation>el modelo solo conoce el terreno con que se entrenó ({a})</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>water levels at the edges</source>
      <translation>niveles de agua en los bordes</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>the model was not trained with its {a}</source>
      <translation>el modelo no se entrenó con esto del escenario: {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>The model</source>
      <translation>El modelo</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>The model was not trained on this terrain, and its scores are from other sites.</source>
      <translation>El modelo no se entrenó en este terreno, y sus métricas proceden de otros sitios.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>The model was trained on this terrain with other {a}.</source>
      <translation>El modelo se entrenó en este terreno con otros valores de {a}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>The model was not trained with this scenario's infiltration and drains, and may ignore them.</source>
      <translation>El modelo no se entrenó con la infiltración y el drenaje de este escenario, y puede ignorarlos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>The model was not trained with drawn channels, and takes each to be as wide as its cells, so the levels of narrower ones are too low. Run the solver, or train on a library of this scenario.</source>
      <translation>El modelo no se entrenó con canales dibujados, y supone que cada uno es tan ancho como sus celdas, así que los niveles de los más estrechos son demasiado bajos. Ejecute el simulador, o entrene con una biblioteca de este escenario.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>The model learned from another scheme than the scenario's.</source>
      <translation>El modelo aprendió de un esquema distinto al del escenario.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>{0} to {1} {2}</source>
      <translation>de {0} a {1} {2}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>Outside the training range: the {a} is {b}, and the model saw {c}.</source>
      <translation>Fuera del rango de entrenamiento: el valor de {a} es {b}, y el modelo vio {c}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>The model sees past rain alone, so it misses the rain to come. Use a compact model.</source>
      <translation>El modelo solo ve la lluvia pasada, así que no tiene en cuenta la que está por caer. Use un modelo compact.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>Outside the training range: the model was scored up to {0} ahead, and no further.</source>
      <translation>Fuera del rango de entrenamiento: el modelo se evaluó con un horizonte de hasta {0}, y no más.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>On unseen events the model was no better than a trivial forecast ({0}). Do not rely on it.</source>
      <translation>En eventos no vistos, el modelo no fue mejor que un pronóstico trivial ({0}). No confíe en él.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>On unseen events the model's CSI at 0.1 m was only {0}. Train longer, or on more events.</source>
      <translation>En eventos no vistos, el CSI del modelo a 0.1 m fue solo de {0}. Entrene más tiempo o con más eventos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/learning/trust.py" />
      <source>On unseen events the model's discharges were off by {0} %; so are speed and hazard.</source>
      <translation>En eventos no vistos, los caudales del modelo erraron un {0} %; lo mismo ocurre con la velocidad y la peligrosidad.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/observation/depth.py" />
      <source>The outline holds no flood on the DEM.</source>
      <translation>El contorno no contiene inundación sobre el MDE.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/observation/depth.py" />
      <source>Check that the outline and the DEM line up, and that the DEM is bare earth and fine enough.</source>
      <translation>Compruebe que el contorno y el MDE coinciden, y que el MDE es de terreno desnudo y lo bastante fino.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/observation/depth.py" />
      <source>{0} of the flood is unresolved and has depth 0: it lies above the water level that its shoreline gives, or has no usable shoreline.</source>
      <translation>{0} de la inundación queda sin resolver y tiene calado 0: está por encima del nivel de agua que da su orilla, o no tiene orilla utilizable.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/observation/depth.py" />
      <source>Around {0} of the flood, shoreline levels are more than {1} m from the fitted surface, so depths there are rough. See the quality layer.</source>
      <translation>En torno al {0} de la inundación, los niveles de la orilla distan más de {1} m de la superficie ajustada, así que allí los calados son aproximados. Vea la capa de calidad.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/observation/depth.py" />
      <source>The greatest depth is {0} m. Look for pits in the DEM, and check its unit.</source>
      <translation>El mayor calado es de {0} m. Busque hoyos en el MDE y revise su unidad.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/observation/depth.py" />
      <source>The greatest depth is only {0} m: the DEM shows almost no relief.</source>
      <translation>El mayor calado es de solo {0} m: el MDE casi no muestra relieve.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/observation/depth.py" />
      <source>Subtracting the ground</source>
      <translation>Restando el terreno</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/observation/rainfall/gaps.py" />
      <source>the rainfall covers {a}, which is outside the period {b}</source>
      <translation>la lluvia abarca de {a}, fuera del periodo de {b}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/observation/rainfall/gaps.py" />
      <source>every value in the area is missing from {a}</source>
      <translation>faltan todos los valores del área de {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/observation/rainfall/gaps.py" />
      <source>Use a product that observes this area and period.</source>
      <translation>Use un producto que observe esta área y este periodo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/observation/rainfall/gaps.py" />
      <source>Add the missing data or shorten the period. If the rain is meant to stop, give its `duration`. To go on with the gap, set `gaps` to "dry" or "interpolate".</source>
      <translation>Añada los datos que faltan o acorte el periodo. Si la lluvia debe cesar, indique su `duration`. Para continuar con la laguna, fije `gaps` en "dry" o "interpolate".</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/observation/rainfall/gaps.py" />
      <source>the rainfall does not cover the period: {a}</source>
      <translation>la lluvia no cubre el periodo: {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/observation/rainfall/gaps.py" />
      <source>It was interpolated in time.</source>
      <translation>Se interpoló en el tiempo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/observation/rainfall/gaps.py" />
      <source>It counts as dry, so totals may be too low.</source>
      <translation>Cuenta como tiempo seco, así que los totales pueden quedarse cortos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/observation/rainfall/gaps.py" />
      <source>Gap in the rainfall: {a}.</source>
      <translation>Laguna en la lluvia: {a}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/observation/rainfall/gaps.py" />
      <source>it is missing for {0} over up to {1} % of the area, from {a} and {2} more</source>
      <translation>falta durante {0} en hasta el {1} % del área, de {a} y {2} más</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/observation/rainfall/gaps.py" />
      <source>it is missing for {0} over up to {1} % of the area, from {a}</source>
      <translation>falta durante {0} en hasta el {1} % del área, de {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/observation/rainfall/gaps.py" />
      <source>it is missing for {0}, from {a} and {1} more</source>
      <translation>falta durante {0}, de {a} y {1} más</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/observation/rainfall/gaps.py" />
      <source>it is missing for {0}, from {a}</source>
      <translation>falta durante {0}, de {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/observation/rainfall/storms.py" />
      <source>the storm would have over {0} blocks</source>
      <translation>la tormenta tendría más de {0} bloques</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/observation/rainfall/storms.py" />
      <source>Use longer blocks.</source>
      <translation>Use bloques más largos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/observation/rainfall/storms.py" />
      <source>an SCS storm lasts at most 24 h</source>
      <translation>una tormenta SCS dura como máximo 24 h</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/observation/rainfall/storms.py" />
      <source>Use the alternating-block pattern.</source>
      <translation>Use el patrón alternating-block.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/observation/shoreline.py" />
      <source>Reading the shoreline</source>
      <translation>Leyendo la orilla</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/observation/water_surface.py" />
      <source>Fitting the water surface</source>
      <translation>Ajustando la superficie del agua</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/risk/exposure.py" />
      <source>Up to {0} {1}</source>
      <translation>Hasta {0} {1}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/risk/exposure.py" />
      <source>Over {0} {1}</source>
      <translation>Más de {0} {1}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/risk/exposure.py" />
      <source>No data</source>
      <translation>Sin datos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/risk/exposure.py" />
      <source>Placing the buildings</source>
      <translation>Situando los edificios</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/risk/exposure.py" />
      <source>Placing the roads</source>
      <translation>Situando las vías</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/files.py" />
      <source>Write format = {0}, or update FloodCast if a newer version saved the file.</source>
      <translation>Escriba format = {0}, o actualice FloodCast si una versión más reciente guardó el archivo.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/files.py" />
      <source>{0} is not a format that this version reads</source>
      <translation>{0} no es un formato que lea esta versión</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/files.py" />
      <source>Put text, paths and durations in quotes, as in duration = "2 h"; write decimals with a point.</source>
      <translation>Ponga los textos, rutas y duraciones entre comillas, como en duration = "2 h"; escriba los decimales con punto.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/files.py" />
      <source>it is not valid TOML: {0} in: {1}</source>
      <translation>no es TOML válido: {0} en: {1}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/files.py" />
      <source>it is not valid TOML: {0}</source>
      <translation>no es TOML válido: {0}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/geopins.py" />
      <source>GeoPINS trains a network on the equations for each 16 time steps. On a CPU it takes minutes where the inertial scheme takes under a second, and it is no more accurate. It suits research on neural solvers, on grids of some thousands of cells: it needs no simulated data, and its windows can be evaluated again on finer cells or times.</source>
      <translation>GeoPINS entrena una red con las ecuaciones cada 16 pasos de tiempo. En una CPU tarda minutos donde el esquema inercial tarda menos de un segundo, y no es más exacto. Sirve para investigar simuladores neuronales, en cuadrículas de unos miles de celdas: no necesita datos simulados, y sus ventanas pueden volver a evaluarse en celdas o instantes más finos.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/values.py" />
      <source>Write it as a table of keys: under a [heading], or as { key = value }.</source>
      <translation>Escríbalo como tabla de claves: bajo un [encabezado], o como { key = value }.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/values.py" />
      <source>{0} is not a table</source>
      <translation>{0} no es una tabla</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/values.py" />
      <source>it is not a known key</source>
      <translation>no es una clave conocida</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/values.py" />
      <source>Write two or more points, as [[x, y], [x, y]]; a vector file goes under file or area.</source>
      <translation>Escriba dos o más puntos, como [[x, y], [x, y]]; un archivo vectorial va en file o area.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/values.py" />
      <source>{0} is not a list of points</source>
      <translation>{0} no es una lista de puntos</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/values.py" />
      <source>{0} is not true or false</source>
      <translation>{0} no es true ni false</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/values.py" />
      <source>Write true or false, without quotes.</source>
      <translation>Escriba true o false, sin comillas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/values.py" />
      <source>a whole number</source>
      <translation>un número entero</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/values.py" />
      <source>a number</source>
      <translation>un número</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/values.py" />
      <source>Write {a} alone, in {0}.</source>
      <translation>Escriba solo {a}, en {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/values.py" />
      <source>Write {a} alone.</source>
      <translation>Escriba solo {a}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/values.py" />
      <source>{0} is not {a}</source>
      <translation>{0} no es {a}</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/values.py" />
      <source>{0} is not a text</source>
      <translation>{0} no es un texto</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/values.py" />
      <source>Write one name or path, in quotes.</source>
      <translation>Escriba un nombre o una ruta, entre comillas.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/values.py" />
      <source>{0} is not a point</source>
      <translation>{0} no es un punto</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/values.py" />
      <source>Write it as [x, y], with decimal points.</source>
      <translation>Use la forma [x, y], con punto decimal.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/values.py" />
      <source>at the top, above the first [heading]</source>
      <translation>al principio, antes del primer [encabezado]</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/values.py" />
      <source>under [[{0}]]</source>
      <translation>bajo [[{0}]]</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/values.py" />
      <source>under [{0}]</source>
      <translation>bajo [{0}]</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/values.py" />
      <source>Did you mean {0}?</source>
      <translation>¿Quiso decir {0}?</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/values.py" />
      <source>The keys here are: {0}.</source>
      <translation>Las claves posibles son: {0}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/scenario/values.py" />
      <source>The key {0} belongs {a}.</source>
      <translation>La clave {0} va {a}.</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/verification/scores.py" />
      <source>Comparing the maps</source>
      <translation>Comparando los mapas</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/worker/checks.py" />
      <source>The easting of a UTM zone's central meridian</source>
      <translation>La coordenada este del meridiano central de un huso UTM</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/worker/checks.py" />
      <source>A sum read from NetCDF</source>
      <translation>Una suma leída de NetCDF</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/worker/checks.py" />
      <source>10 min</source>
      <translation>10 min</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/worker/checks.py" />
      <source>The depth of 10 mm of rain</source>
      <translation>El calado de 10 mm de lluvia</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/worker/checks.py" />
      <source>A product of matrices</source>
      <translation>Un producto de matrices</translation>
    </message>
    <message>
      <location filename="../backend/floodcast/worker/checks.py" />
      <source>{0} came out as {1}, not {2}.</source>
      <translation>{0} dio {1}, no {2}.</translation>
    </message>
    <message>
      <location filename="../scripts/i18n/backend.py" />
      <source>Done</source>
      <translation>Hecho</translation>
    </message>
    <message>
      <location filename="../scripts/i18n/backend.py" />
      <source>Forecasting</source>
      <translation>Pronosticando</translation>
    </message>
    <message>
      <location filename="../scripts/i18n/backend.py" />
      <source>Scored</source>
      <translation>Evaluado</translation>
    </message>
    <message>
      <location filename="../scripts/i18n/backend.py" />
      <source>Simulating</source>
      <translation>Simulando</translation>
    </message>
    <message>
      <location filename="../scripts/i18n/backend.py" />
      <source>{a} and {b}</source>
      <translation>{a} y {b}</translation>
    </message>
    <message>
      <location filename="../scripts/i18n/backend.py" />
      <source>{a} or {b}</source>
      <translation>{a} o {b}</translation>
    </message>
    <message>
      <location filename="../scripts/i18n/backend.py" />
      <source>buildings</source>
      <translation>edificios</translation>
    </message>
    <message>
      <location filename="../scripts/i18n/backend.py" />
      <source>discharge</source>
      <translation>caudal</translation>
    </message>
    <message>
      <location filename="../scripts/i18n/backend.py" />
      <source>events</source>
      <translation>eventos</translation>
    </message>
    <message>
      <location filename="../scripts/i18n/backend.py" />
      <source>inflow</source>
      <translation>aportes</translation>
    </message>
    <message>
      <location filename="../scripts/i18n/backend.py" />
      <source>level</source>
      <translation>nivel</translation>
    </message>
    <message>
      <location filename="../scripts/i18n/backend.py" />
      <source>lines</source>
      <translation>líneas</translation>
    </message>
    <message>
      <location filename="../scripts/i18n/backend.py" />
      <source>members</source>
      <translation>miembros</translation>
    </message>
    <message>
      <location filename="../scripts/i18n/backend.py" />
      <source>pit</source>
      <translation>hoyo</translation>
    </message>
    <message>
      <location filename="../scripts/i18n/backend.py" />
      <source>points</source>
      <translation>puntos</translation>
    </message>
    <message>
      <location filename="../scripts/i18n/backend.py" />
      <source>polygons</source>
      <translation>polígonos</translation>
    </message>
    <message>
      <location filename="../scripts/i18n/backend.py" />
      <source>roads</source>
      <translation>vías</translation>
    </message>
    <message>
      <location filename="../scripts/i18n/backend.py" />
      <source>rows</source>
      <translation>filas</translation>
    </message>
    <message>
      <location filename="../scripts/i18n/backend.py" />
      <source>spike</source>
      <translation>pico</translation>
    </message>
    <message>
      <location filename="../scripts/i18n/backend.py" />
      <source>surrogate</source>
      <translation>modelo sustituto</translation>
    </message>
  </context>
</TS>
