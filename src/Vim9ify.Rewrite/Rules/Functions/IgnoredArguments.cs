using Vim9ify.Analysis;

namespace Vim9ify.Rewrite;

/// <summary>A callback must take the arguments that it does not need. Vim9 names them _, and then accepts any value.</summary>
[Rule(Id, IsStyle = true)]
internal static class IgnoredArguments
{
    public const string Id = "ignored-arguments";

    /// <param name="type">Where inference knows it, the name and the type say more.</param>
    public static bool Suits(Writer w, Variable parameter, string type) =>
        type == TypeNames.Any && parameter is { IsUnused: true, Owner.IsCallback: true } && w.IsEnabled(Id);
}
