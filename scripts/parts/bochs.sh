# shellcheck shell=bash disable=SC2154
# The AVX-512 backend on a machine that lacks it. QEMU cannot emulate it, so Bochs boots Linux on an Ice Lake.
#
# The fused multiply-add of Bochs 2.7 is wrong about once in a thousand times, so the primality kernels cannot be tested
# here. Factoring one number can, since its answer does not depend on that arithmetic.

# Writes a bootable image that runs a script from the files in a folder. Usage: make_boot_image FOLDER SCRIPT IMAGE
make_boot_image() (
    local disc=$scratch/disc
    mkdir "$disc" "$1/proc" "$1/dev"
    cd "$scratch" || exit
    apt-get download -qq "$(apt-cache depends linux-image-cloud-amd64 | awk '/Depends/ { print $2 }')" 2>/dev/null
    dpkg-deb --fsys-tarfile linux-image-*.deb | tar -xO --wildcards './boot/vmlinuz-*' >"$disc/linux"
    cp /bin/busybox "$1"
    printf '#!/busybox sh\n/busybox mount -t proc proc /proc\n%s\necho "finished with $?"\n/busybox sleep 1\n/busybox poweroff -f\n' \
        "$2" >"$1/init"
    chmod +x "$1/init"
    (cd "$1" && find . | /bin/busybox cpio -o -H newc) >"$disc/initrd"
    cp /usr/lib/ISOLINUX/isolinux.bin /usr/lib/syslinux/modules/bios/ldlinux.c32 "$disc"
    # Bochs 2.7 reports a wrong size for the compacted state of the registers.
    echo 'default linux initrd=initrd console=ttyS0,115200 quiet mitigations=off clearcpuid=xsaves,xsavec,pku,fsrm' >"$disc/isolinux.cfg"
    quietly xorriso -as mkisofs -b isolinux.bin -no-emul-boot -boot-load-size 4 -boot-info-table -o "$3" "$disc"
)

test_avx512-emulated() {
    need_packages bochs bochs-term bochsbios busybox-static isolinux syslinux-common vgabios xorriso
    local files=$scratch/initrd triple=x86_64-unknown-linux-gnu program
    mkdir "$files"
    program=$(RUSTFLAGS='-C target-feature=+crt-static' CARGO_PROFILE_DEV_DEBUG=false \
        cargo test --locked --lib --no-run --target $triple --message-format=json |
        sed -n 's/.*"executable":"\([^"]*\)".*/\1/p')
    strip -o "$files/tests" "$program"
    make_boot_image "$files" \
        '/busybox grep -qw avx512_vbmi2 /proc/cpuinfo && /tests factoring::single_calls simd_operations' "$scratch/disc.iso"
    cat >"$scratch/bochsrc" <<END
cpu: model=corei7_icelake_u, ips=200000000
memory: guest=512, host=512
romimage: file=/usr/share/bochs/BIOS-bochs-latest
vgaromimage: file=/usr/share/vgabios/vgabios.bin
ata0-master: type=cdrom, path=$scratch/disc.iso, status=inserted
boot: cdrom
com1: enabled=1, mode=file, dev=$scratch/console
display_library: term
sound: driver=dummy
log: /dev/null
END
    # Debian's Bochs starts in its debugger, and its display needs a terminal.
    printf 'continue\nquit\n' >"$scratch/debugger"
    TERM=xterm script -qc "bochs -q -f $scratch/bochsrc -rc $scratch/debugger" /dev/null >"$scratch/bochs.log" </dev/null || true
    cat "$scratch/console"
    grep -q 'finished with 0' "$scratch/console" || fail "a test failed on the emulated AVX-512"
}
