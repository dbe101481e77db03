pub(super) fn names() -> impl Iterator<Item = &'static str> {
    [].into_iter()
}
pub(super) fn run(_: &str) -> anyhow::Result<super::Exhibit> {
    anyhow::bail!("")
}
