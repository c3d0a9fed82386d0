/* Hosts the game for the helpers' phones, and shows the link with its QR code. */

#pragma once

#include "src/app/widgets/panel.h"
#include "src/host/session.h"

#define CMZ_TYPE_HOST_PANEL (cmz_host_panel_get_type ())
G_DECLARE_FINAL_TYPE (CmzHostPanel, cmz_host_panel, CMZ, HOST_PANEL, CmzPanel)

/* Call this once. The panel keeps a reference to @session. */
void cmz_host_panel_set_session (CmzHostPanel *self, CmzSession *session);
