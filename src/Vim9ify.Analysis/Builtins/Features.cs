namespace Vim9ify.Analysis;

/// <summary>What has() answers in the reference Vim: 9.1.1230, built for Linux without a GUI or other languages.</summary>
public static class Features
{
    public const int Version = 901;
    public const int LastPatch = 1230;

    private static readonly HashSet<string> Present = SetOf("""
        acl all_builtin_terms arabic autochdir autocmd balloon_eval_term builtin_terms byte_offset channel cindent cmdline_compl
        cmdline_hist cmdline_info cmdwin comments conceal crypt-blowfish crypt-blowfish2 cryptv cscope cursorbind cursorshape
        dialog_con diff digraphs emacs_tags eval ex_extra extra_search file_in_path filterpipe find_in_path float fname_case folding
        fork gettext iconv insert_expand ipv6 job jumplist keymap lambda langmap libcall linebreak linux lispindent listcmds
        localmap menu mksession modify_fname mouse mouse_dec mouse_gpm mouse_netterm mouse_sgr mouse_urxvt mouse_xterm multi_byte
        multi_byte_encoding multi_lang nanotime netbeans_intg num64 packages path_extra persistent_undo popupwin postscript printer
        prof_nsec profile quickfix reltime rightleft scrollbind showcmd signs smartindent sodium spell startuptime statusline syntax
        tag_binary termguicolors terminal terminfo termresponse textobjects textprop tgetent timers title unix user-commands
        user_commands vartabs vertsplit vim9script viminfo vimscript-1 vimscript-2 vimscript-3 vimscript-4 virtualedit visual
        visualextra vreplace wildignore wildmenu windows writebackup xattr
        """);

    private static readonly HashSet<string> Absent = SetOf("""
        amiga arp autoservername balloon_eval balloon_multiline browse browsefilter bsd clientserver clipboard clipboard_working
        conpty debug dialog_con_gui dialog_gui directx dnd drop_file ebcdic footer gui gui_athena gui_gnome gui_gtk gui_gtk2
        gui_gtk3 gui_haiku gui_mac gui_motif gui_nextaw gui_photon gui_running gui_win32 haiku hpux hurd lua mac macunix
        mouse_gpm_enabled mouse_jsbterm mouse_pterm mouse_sysmouse mouseshape multi_byte_ime mzscheme netbeans_enabled ole osx
        osxdarwin perl python python3 python3_compiled python3_dynamic python3_stable python_compiled python_dynamic pythonx qnx
        ruby sound sun syntax_items system tcl toolbar ttyin ttyout unnamedplus vcon vim_starting vms vtp win32 win32unix win64
        winaltkeys x11 xfontset xim xpm xpm_w32 xsmp xsmp_interact xterm_clipboard xterm_save
        """);

    private static readonly HashSet<string> Changing = SetOf("vim_starting syntax_items multi_byte_encoding netbeans_enabled mouse_gpm_enabled");

    public static bool Has(string feature) => IsPatch(feature) ? HasPatch(feature.AsSpan(5)) : Present.Contains(feature);

    /// <summary>Whether some build of Vim could have the feature.</summary>
    public static bool IsKnown(string feature) => IsPatch(feature) || Present.Contains(feature) || Absent.Contains(feature);

    /// <summary>Whether the answer is left to run time when a def is compiled.</summary>
    public static bool ChangesWhileRunning(string feature) => Changing.Contains(feature);

    private static bool IsPatch(string feature) => feature.StartsWith("patch", StringComparison.OrdinalIgnoreCase);

    private static bool HasPatch(ReadOnlySpan<char> text)
    {
        if (text is ['-', >= '1' and <= '9', '.', >= '0' and <= '9', '.', >= '0' and <= '9', ..])
        {
            var version = ((text[1] - '0') * 100) + (text[3] - '0');
            return version < Version || (version == Version && HasPatch(text[5..]));
        }

        var end = text.IndexOfAnyExceptInRange('0', '9');
        return int.TryParse(end < 0 ? text : text[..end], out var patch) && patch <= LastPatch;
    }

    private static HashSet<string> SetOf(string words) => new(words.Split(' ', '\n'), StringComparer.OrdinalIgnoreCase);
}
