pub(super) fn extract(_bytes: &[u8]) -> Option<String> {
    None
}
