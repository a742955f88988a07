using Vim9ify.Analysis;

namespace Vim9ify.Verify;

/// <summary>The global and autoload functions of the whole plugin.</summary>
internal interface IPublicFunctions
{
    BodyShapes? ShapesOf(string name);

    /// <summary>The kind that the conversion declares for an argument; none for <c>any</c>.</summary>
    ValueKinds DeclaredKind(FunctionOutline original, int position);
}
