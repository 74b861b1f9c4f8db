package org.milepost.tools.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.junit.jupiter.api.Test;

class PortsTest {
    @Test
    void replacesOnlyTheBusyPort() throws IOException {
        Ports wanted = Ports.ANY.orFree();
        try (ServerSocket busy = new ServerSocket(wanted.bolt(), 1, InetAddress.getLoopbackAddress())) {
            Ports chosen = wanted.orFree();

            assertThat(chosen.http()).isEqualTo(wanted.http());
            assertThat(chosen.bolt()).isNotIn(busy.getLocalPort(), chosen.http());
        }
    }
}
