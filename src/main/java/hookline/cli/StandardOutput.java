package hookline.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;

/** Standard output, which remembers why a write failed. {@code System.out} and {@code PrintWriter} both forget that. */
final class StandardOutput extends OutputStream {
    private final FileOutputStream target = new FileOutputStream(FileDescriptor.out);
    private Optional<IOException> failure = Optional.empty();

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int start, int length) {
        try {
            if (failure.isEmpty()) {
                target.write(bytes, start, length);
            }
        } catch (IOException e) {
            failure = Optional.of(e);
        }
    }

    /** Why output was lost. Nothing is when a pipe's reader, such as {@code head}, has had enough. */
    Optional<String> loss() {
        return failure.isEmpty() || isPipe()
                ? Optional.empty()
                : Optional.of(String.valueOf(failure.get().getMessage()));
    }

    private boolean isPipe() {
        try {
            return target.getChannel().position() < 0;
        } catch (IOException hasNoPosition) {
            return true;
        }
    }
}
