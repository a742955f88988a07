using Vim9ify.Analysis;

namespace Vim9ify.Evaluator;

/// <summary>A class, an interface or an enum, with the state that it has while a script runs.</summary>
public sealed class VimClass
{
    internal VimClass(ClassModel model, Frame frame, Source source)
    {
        (Model, Source, Script, Block) = (model, source, frame.Script, frame.Block);
        model.Runtime = this;
    }

    public ClassModel Model { get; }

    public string Name => Model.Name;

    /// <summary>"class", "interface" or "enum".</summary>
    public string Keyword => Model.Syntax.Name;

    public bool IsEnum => Model.IsEnum;

    /// <summary>The names of an object's variables, in the order of <see cref="VimObject.Members"/>.</summary>
    public IEnumerable<string> MemberNames => Model.Variables.Select(variable => variable.Name);

    /// <summary>The values of the static variables. One that has none yet is void.</summary>
    internal Value[] Statics { get; set; } = [];

    internal Source Source { get; }

    internal ScriptState Script { get; }

    /// <summary>The script-level block in which it was defined.</summary>
    internal BlockScope? Block { get; }

    internal static VimClass Of(ClassModel model) => (VimClass)model.Runtime!;

    internal static MethodFunction FunctionOf(ClassMethod method) => (MethodFunction)method.Runtime!;

    /// <summary>The values of an object's or a class's variables before they are initialized.</summary>
    internal static Value[] Unset(int count)
    {
        var values = new Value[count];
        Array.Fill(values, Value.Void);
        return values;
    }

    internal Value Read(ClassVariable variable) => variable.Index < Statics.Length && Statics[variable.Index] is { Kind: not ValueKind.Void } value
        ? value
        : throw new VimError(340, $"Internal error: {Name}.{variable.Name} has no value yet");

    /// <summary>Compiles the methods, as <c>:defcompile</c> does: the static ones first.</summary>
    internal void Compile(Interpreter vim)
    {
        for (ClassModel? model = Model; model is not null; model = model.Base)
        {
            foreach (ClassMethod method in model.Methods.OrderBy(method => !method.IsStatic))
            {
                // Vim has a copy of each inherited method, which needs compiling and so gets no message.
                if (model != Model && !method.IsAbstract && !method.IsStatic)
                {
                    FunctionOf(method).CompileIfNew(vim);
                }
                else if (model == Model && !method.IsAbstract && method.Runtime is MethodFunction function)
                {
                    FunctionCommands.CompileOrSaySo(vim, function, $"{Name}.{method.Name}");
                }
            }
        }
    }

    internal void Save(Snapshot snapshot)
    {
        snapshot.KeepValues(Statics);
        Model.Methods.ForEach(method => (method.Runtime as MethodFunction)?.Save(snapshot));
        if (Model.Base is { } parent)
        {
            snapshot.Keep(Of(parent));
        }
    }
}
