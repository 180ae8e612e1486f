#!/usr/bin/env bash
# Builds FOLDER/vmlinuz and FOLDER/initrd from Debian's packages, which are unpacked and never installed.
# The guest has no programs but busybox and udev: it borrows the host's /usr.
set -euo pipefail
PATH="$PATH:/usr/sbin:/sbin"
here="$(cd "$(dirname "$0")" && pwd)"
out="$1"
work="$(mktemp -d)"
trap 'rm -rf "$work"' EXIT
cd "$work"

download() {
  local kernel
  kernel="$(apt-cache depends linux-image-amd64 | awk '/Depends: linux-image/ { print $2 }')"
  [ -n "$kernel" ] && apt-get download -qq "$kernel" udev busybox-static
}
# The package lists can be missing, or name a kernel that the mirror has dropped.
download || { apt-get update -qq && download; }

dpkg-deb --fsys-tarfile linux-image-*.deb | tar -x --wildcards \
  './boot/vmlinuz-*' '*/modules.*' '*/drivers/virtio/*' '*/drivers/usb/*' '*/net/9p/*' \
  '*/fs/9p/*' '*/fs/fscache/*' '*/fs/netfs/*'
dpkg-deb -x udev_*.deb udev
dpkg-deb -x busybox-static_*.deb busybox

mkdir -p root/{tools,modules,proc,sys,dev,run,tmp,usr,node,project,etc/udev/rules.d}
for folder in bin lib lib64; do ln -s "usr/$folder" "root/$folder"; done
cp busybox/bin/busybox udev/bin/udevadm root/tools/
ln -s udevadm root/tools/systemd-udevd
install -m 755 "$here/init.sh" root/init

# Numbered, so that the guest loads each module after those that it needs.
version="$(ls lib/modules)"
depmod -b . "$version" 2>/dev/null
number=10
for module in $(modprobe -d "$work" -S "$version" -a --show-depends virtio_pci 9pnet_virtio 9p xhci_pci |
  awk '$1 == "insmod" && !seen[$2]++ { print $2 }'); do
  cp "$module" "root/modules/$((number++)).ko"
done

mkdir -p "$out"
cp "boot/vmlinuz-$version" "$out/vmlinuz"
(cd root && find . | ../busybox/bin/busybox cpio -o -H newc) > "$out/initrd.part"
mv "$out/initrd.part" "$out/initrd"
