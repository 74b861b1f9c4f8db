package org.milepost.internal.oracle;

import java.util.Optional;
import org.milepost.internal.work.ScratchFile;

/** An oracle that may keep its answers in a file, which whoever keeps the oracle must hold. */
public interface FileBacked extends Oracle {
    Optional<ScratchFile> file();
}
