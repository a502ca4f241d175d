package hookline.design;

/** What a deterministic parity of outcomes is used for. */
public enum ParityRole {
    CHECK,
    OBSERVABLE
}
