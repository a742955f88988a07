using Vim9ify.Analysis;

namespace Vim9ify.Evaluator;

/// <summary>A method of a class or of its objects.</summary>
internal class MethodFunction : DefFunction
{
    public MethodFunction(ClassMethod method, Frame frame)
        : base(method.Name, frame, VimClass.Of(method.Owner).Source, method.Syntax)
    {
        Method = method;
        Class = VimClass.Of(method.Owner);
        Header = method.Type;
    }

    public ClassMethod Method { get; }

    /// <summary>Its name with script and class. An inherited method is named for the class of its object.</summary>
    public string NameIn(VimObject? receiver) => $"{Script.Prefix}{(receiver?.Class ?? Class)!.Name}.{Name}";

    /// <summary>A funcref for it, with the object that an object's method runs on.</summary>
    public FuncRef BoundTo(VimObject? receiver) => new(this) { Receiver = receiver };

    protected override CompileResult Check(Interpreter vim) => Method.Compile() ?? throw new VimError(1091, $"Function is not compiled: {Name}");
}
