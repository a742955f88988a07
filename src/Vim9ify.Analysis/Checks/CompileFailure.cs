using Vim9ify.Syntax;

namespace Vim9ify.Analysis;

/// <summary>Ends a check at its first error. It never leaves this project.</summary>
internal sealed class CompileFailure(Diagnostic diagnostic) : Exception
{
    public CompileFailure(Node node, int number, string message)
        : this(new Diagnostic(node.Start, number, message))
    {
    }

    public Diagnostic Diagnostic => diagnostic;

    public static void ThrowIf(Diagnostic? diagnostic)
    {
        if (diagnostic is not null)
        {
            throw new CompileFailure(diagnostic);
        }
    }

    public static Diagnostic? Catch(Action check)
    {
        try
        {
            check();
            return null;
        }
        catch (CompileFailure failure)
        {
            return failure.Diagnostic;
        }
    }
}
