using System.Collections.Concurrent;
using Vim9ify.Analysis;
using Vim9ify.Evaluator;
using Vim9ify.Syntax;

namespace Vim9ify.Verify;

internal enum BuiltinRole
{
    None,
    Existence,

    /// <summary>Reads its first argument as code or as a name.</summary>
    Evaluating,

    /// <summary>Matches its first argument against its second.</summary>
    Matching,

    /// <summary>Looks for its second argument among the keys of its first.</summary>
    Lookup,

    /// <summary>Reads or changes the buffer's text or the cursor.</summary>
    Buffer,

    /// <summary>Drawn answers reach more code than those of the model, which has one window and no files.</summary>
    Varied,
}

/// <summary>The builtins that ask about the editor or the machine, or act on them, and what each may answer.</summary>
internal static class OutsideBuiltins
{
    /// <summary>
    /// Each row has names, a colon and an answer in Vim's syntax. There <c>||</c> separates choices, <c>text</c> and
    /// <c>number</c> are any such value, <c>any</c> is what the calling code expects, and a list of one item has any length.
    /// A name without an answer gets any value of the type in the builtin table.
    /// </summary>
    private const string Rows = """
        bufnr buffer_number winbufnr bufwinnr ch_getbufnr: 1 || 1 || 2 || 3 || -1
        winnr tabpagenr tabpagewinnr bufadd winline wincol screenrow screencol changenr: 1 || 1 || 2 || 3
        win_getid bufwinid popup_create popup_atcursor popup_menu popup_dialog popup_notification matchadd matchaddpos: 1000 || 1001 || -1
        win_id2win argc argidx foldlevel hlID highlightID synID synIDtrans diff_hlID diff_filler confirm inputlist filewritable: 0 || 1 || 2 || 3
        winwidth winheight: 1 || 2 || 10 || 24 || 80
        foldclosed foldclosedend cindent lispindent getfsize histnr: -1 || -1 || 0 || 1 || 2 || 4
        getcmdpos getcmdscreenpos: 0 || 1 || 2 || 3 || 5
        getftime localtime: -1 || 1000 || 1001 || 1002 || 90000
        getpid timer_start term_start sign_place prop_add: 1 || 2 || 7
        executable haslocaldir wildmenumode: 0 || 1
        bufexists buffer_exists buflisted bufloaded filereadable file_readable isdirectory hlexists highlight_exists pumvisible did_filetype complete_check win_gotoid
        delete rename writefile mkdir setqflist setloclist setbufvar setwinvar settabvar settabwinvar bufload feedkeys
        setbufline appendbufline deletebufline win_execute hasmapto
        expand bufname buffer_name getcwd resolve exepath findfile finddir argv: text || '/a/b.c' || '/a' || 'b.c' || ''
        glob globpath: text || '' || "/a/b.c\n/a/d"
        getftype: 'file' || 'dir' || 'link' || ''
        getfperm: 'rw-r--r--' || 'rwxr-xr-x' || ''
        mode: 'n' || 'n' || 'i' || 'v' || 'V' || 'c' || 'no' || 'R' || "\<C-V>"
        visualmode: 'v' || 'V' || "\<C-V>" || ''
        getcmdtype getcmdwintype: ':' || '/' || '?' || ''
        job_status: 'run' || 'dead' || 'fail'
        ch_status: 'open' || 'closed' || 'buffered' || 'fail'
        getchar: 97 || 13 || 27 || 0 || 49 || 121
        getcharstr: 'a' || 'y' || 'q' || "\r" || "\e" || '1'
        synIDattr: text || '' || 'Comment' || 'String'
        system: text || "a\nb\n"
        reltime: [0 || 1 || 2, 0 || 500]
        reltimestr: '  0.000100' || '  2.500000' || ' -1.000000'
        synstack tabpagebuflist: [1 || 2 || 3]
        win_findbuf: [1000 || 1001]
        win_id2tabwin win_screenpos: [1 || 2, 1 || 2]
        getbufinfo: [{'bufnr': 1 || 2 || 3, 'name': text, 'listed': 0 || 1, 'loaded': 0 || 1, 'changed': 0 || 1, 'hidden': 0 || 1, 'lnum': 1 || 2, 'lastused': 1 || 2, 'windows': [1000], 'variables': {}}]
        getwininfo: [{'bufnr': 1 || 2, 'winnr': 1 || 2, 'winid': 1000 || 1001, 'tabnr': 1 || 2, 'quickfix': 0 || 1, 'loclist': 0 || 1, 'height': 10, 'width': 80, 'variables': {}}]
        getqflist getloclist: [{'bufnr': 0 || 1 || 2, 'lnum': 0 || 1 || 2, 'col': 0 || 1 || 2, 'text': text, 'type': 'E' || 'W' || '', 'valid': 0 || 1, 'nr': -1 || 1, 'vcol': 0, 'pattern': '', 'module': ''}]
        getbufvar getwinvar gettabvar gettabwinvar json_decode js_decode: any
        getbufline getbufoneline readfile readdir getcompletion getcmdline systemlist input inputdialog inputsecret strftime hostname histget undotree taglist
        """;

    private const string Actions = """
        system systemlist input inputdialog inputsecret inputlist inputsave inputrestore confirm getchar getcharstr delete rename writefile mkdir
        filecopy chdir bufadd win_gotoid win_execute append appendbufline deletebufline complete_add histadd histdel matchadd matchaddpos matchdelete
        job_start job_stop ch_open ch_sendexpr ch_evalexpr ch_evalraw timer_start term_start popup_create popup_atcursor popup_menu popup_dialog
        popup_notification sign_define sign_undefine sign_place sign_placelist sign_unplace sign_unplacelist sign_jump prop_add prop_remove hlset
        autocmd_add autocmd_delete listener_add listener_remove digraph_set libcall libcallnr remote_send remote_expr sound_playfile sound_playevent
        luaeval pyeval py3eval pyxeval perleval rubyeval mzeval
        """;

    private static readonly Dictionary<string, string?> Answers = ReadRows();
    private static readonly HashSet<string> ActionNames = [.. Actions.Split(' ', '\n')];
    private static readonly ConcurrentDictionary<string, Shape> Shapes = new();

    public static BuiltinRole RoleOf(BuiltinInfo builtin) => builtin.Name switch
    {
        "exists" => BuiltinRole.Existence,
        "eval" or "execute" => BuiltinRole.Evaluating,
        "match" or "matchstr" or "matchend" or "matchlist" or "matchstrpos" or "substitute" or "split" => BuiltinRole.Matching,
        "getline" or "line" or "col" or "virtcol" or "indent" or "nextnonblank" or "prevnonblank" or "search" or "searchpos" or "searchpair" or "searchpairpos"
            or "getpos" or "getcurpos" or "cursor" or "setpos" or "setline" or "append" or "winsaveview" or "line2byte" or "charcol" => BuiltinRole.Buffer,
        "get" or "has_key" => BuiltinRole.Lookup,
        "len" or "empty" or "type" or "add" or "strpart" or "join" => BuiltinRole.None,
        var name => Answers.ContainsKey(name) ? BuiltinRole.Varied : BuiltinRole.None,
    };

    /// <summary>Whether a call changes something, so that its place among the other effects matters.</summary>
    public static bool IsAction(BuiltinInfo builtin) =>
        builtin.Returns == "void" || builtin.Name.StartsWith("set", StringComparison.Ordinal) || ActionNames.Contains(builtin.Name);

    /// <summary>Whether a call is an action, changes its argument or the cursor, or runs other code.</summary>
    public static bool MayChangeState(BuiltinInfo builtin) => IsAction(builtin) || builtin.Name.StartsWith("search", StringComparison.Ordinal)
        || builtin.Name is "add" or "insert" or "extend" or "remove" or "map" or "filter" or "sort" or "uniq" or "reverse" or "flatten" or "foreach"
            or "cursor" or "winrestview" or "call" or "eval" or "execute";

    /// <summary>The same shape for the same kind of call, so that it can serve as a key.</summary>
    public static Shape AnswerOf(BuiltinInfo builtin, ReadOnlySpan<Value> arguments)
    {
        bool IsSet(ReadOnlySpan<Value> given, int position) => given.Length > position && given[position].Kind is ValueKind.Number or ValueKind.Bool && Coercion.IsTruthy(given[position]);

        string answer = builtin.Name switch
        {
            "expand" or "glob" when IsSet(arguments, 2) => "[text]",
            "globpath" when IsSet(arguments, 3) => "[text]",
            "findfile" or "finddir" when arguments is [_, _, { IsNumber: true, AsNumber: < 0 }] => "[text]",
            "argv" when arguments.IsEmpty => "[text]",
            "bufnr" when arguments is [] or [{ Reference: "" or "%" }] => "1 || 1 || 2 || 3",
            "getqflist" or "getloclist" when arguments is [.., { IsDict: true }] => "{}",
            _ => Answers.GetValueOrDefault(builtin.Name) ?? Describe(BuiltinResults.TypeOf(builtin, [.. Enumerable.Repeat(VimType.Any, arguments.Length)])),
        };
        return ShapeOf(answer);
    }

    /// <summary>The shape for an answer as the rows write it.</summary>
    public static Shape ShapeOf(string answer) => Shapes.GetOrAdd(answer, text => Read(Parser.ParseExpression(text, new(), out _)));

    private static string Describe(VimType type) => type.Kind switch
    {
        TypeKind.Void => "0",
        TypeKind.Number => type == VimType.NumberBool ? "0 || 1" : "0 || 1 || 2 || 3",
        TypeKind.String => "text",
        TypeKind.List => $"[{Describe(type.Member)}]",
        TypeKind.Dict => "{}",
        TypeKind.Any or TypeKind.Unknown => "any",
        _ => type.KindName,
    };

    private static Dictionary<string, string?> ReadRows() => Rows.Split('\n')
        .Select(row => row.Split(':', 2))
        .SelectMany(parts => parts[0].Split(' ').Select(name => KeyValuePair.Create(name, parts.ElementAtOrDefault(1)?.Trim())))
        .ToDictionary();

    private static Shape Read(Expr? answer)
    {
        switch (answer)
        {
            case BinaryExpr choice:
                return Shape.Either(Read(choice.Left), Read(choice.Right));
            case NumberExpr number:
                return Shape.Literal(number.Value);
            case UnaryExpr { Operand: NumberExpr number }:
                return Shape.Literal(-number.Value);
            case StringExpr text:
                return Shape.Literal(text.Value);
            case ListExpr { Items: [var item] }:
                return Shape.ListOf(Read(item));
            case ListExpr fixedList:
                var list = new Shape { Made = ValueKinds.List, Length = fixedList.Items.Length };
                fixedList.Items.Index().ToList().ForEach(item => list.At(item.Index).From(Read(item.Item)));
                return list;
            case DictExpr members:
                var dict = Shape.Of(ValueKinds.Dict);
                Array.ForEach(members.Entries, entry => dict.Member(((StringExpr)entry.Key).Value).From(Read(entry.Value)));
                return dict;
            case NameExpr { Name: "line" }:
                return new Shape { Made = ValueKinds.String, IsLine = true };
            case NameExpr { Name: not "any" } kind:
                return Shape.Of(KindSets.OfName(kind.Name == "text" ? "string" : kind.Name));
            default:
                return Shape.Open();
        }
    }
}
