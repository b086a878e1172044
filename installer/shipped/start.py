"""Opens the window. The launcher runs this without a console, where a failure would otherwise go unseen."""

import ctypes
import os
import traceback

_ERROR_ICON = 0x10

# Other programs, such as a GIS, set these for a Qt of their own.
for name in ("QT_PLUGIN_PATH", "QT_QPA_PLATFORM_PLUGIN_PATH"):
    os.environ.pop(name, None)

try:
    from baratinage_qt.gui.app import main

    main()
except Exception:
    text = f"The program could not start. Ctrl+C copies this message.\n\n{traceback.format_exc(limit=-6)}"
    ctypes.windll.user32.MessageBoxW(None, text, "BaRatinAGE-Qt", _ERROR_ICON)
    raise
